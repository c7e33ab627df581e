//! The bytes that public drivers send to start each chip. None is an error, and each warning is a
//! place where the driver departs from the datasheet.

use crate::support::decode;

struct Table {
    chip: &'static str,
    source: &'static str,
    /// Commands and delays in milliseconds, with commas between them.
    sends: &'static str,
    /// The rule and opcode of each warning.
    warnings: &'static [&'static str],
}

const TABLES: &[Table] = &[
    Table {
        chip: "st7789",
        source: "Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h",
        sends: "11, delay 120, 13, 36 08, B6 0A 82, B0 00 E0, 3A 55, delay 10, B2 0C 0C 00 33 33,
            B7 35, BB 28, C0 0C, C2 01 FF, C3 10, C4 20, C6 0F, D0 A4 A1,
            E0 D0 00 02 07 0A 28 32 44 42 06 0E 12 14 17,
            E1 D0 00 02 07 0A 28 31 54 47 0E 1C 17 1B 1E,
            21, 2A 00 00 00 EF, 2B 00 00 01 3F, delay 120, 29, delay 120",
        // B6h is the ILI9341's.
        warnings: &["unknown-opcode B6"],
    },
    Table {
        chip: "st7789",
        source: "Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h, INIT_SEQUENCE_3",
        sends: "11, delay 120, 13, 36 00, 3A 55, delay 10, B2 0B 0B 00 33 33, B7 75, BB 28, C0 2C,
            C2 01, C3 1F, C6 13, D0 A7, D0 A4 A1, D6 A1,
            E0 F0 05 0A 06 06 03 2B 32 43 36 11 10 2B 32,
            E1 F0 08 0C 0B 09 24 2B 22 43 38 15 16 2F 37, delay 120, 29, delay 120",
        warnings: &[
            "too-few-parameters C2",
            "too-few-parameters D0",
            "fixed-bits D0",
            "undocumented-command D6",
        ],
    },
    Table {
        chip: "st7789",
        source: "adafruit/Adafruit-ST7735-Library Adafruit_ST7789.cpp",
        sends:
            "01, delay 150, 11, delay 10, 3A 55, delay 10, 36 08, 2A 00 00 00 F0, 2B 00 00 01 40,
            21, delay 10, 13, delay 10, 29, delay 10, 36 C0",
        // Both ends are one past the last line.
        warnings: &["window-off-edge 2A", "window-off-edge 2B"],
    },
    Table {
        chip: "st7796",
        source: "Bodmer/TFT_eSPI TFT_Drivers/ST7796_Init.h",
        sends: "delay 120, 01, delay 120, 11, delay 120, F0 C3, F0 96, 36 48, 3A 55, B4 01,
            B6 80 02 3B, E8 40 8A 00 00 29 19 A5 33, C1 06, C2 A7, C5 18, delay 120,
            E0 F0 09 0B 06 04 15 2F 54 42 3C 17 14 18 1B,
            E1 E0 09 0B 06 04 03 2B 43 42 3B 16 14 17 1B, delay 120, F0 3C, F0 69, delay 120, 29",
        warnings: &[],
    },
    Table {
        chip: "st7796",
        source: "adafruit/Adafruit-ST7735-Library Adafruit_ST7796S.cpp",
        sends: "01, delay 150, F0 C3, F0 96, C5 1C, 36 48, 3A 55, B0 80, B4 00, B6 80 02 3B, B7 C6,
            F0 69, F0 3C, 11, delay 150, 29, delay 150",
        warnings: &[],
    },
    Table {
        chip: "st7735",
        source: "adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp, INITR_GREENTAB",
        sends:
            "01, delay 150, 11, delay 500, B1 01 2C 2D, B2 01 2C 2D, B3 01 2C 2D 01 2C 2D, B4 07,
            C0 A2 02 84, C1 C5, C2 0A 00, C3 8A 2A, C4 8A EE, C5 0E, 20, 36 C8, 3A 05,
            2A 00 02 00 81, 2B 00 01 00 A0, E0 02 1C 07 12 37 32 29 2D 29 25 2B 39 00 01 03 10,
            E1 03 1D 07 06 2E 2C 29 2D 2E 2E 37 3F 00 00 02 10, 13, delay 10, 29, delay 100",
        warnings: &[],
    },
    Table {
        chip: "st7735",
        source: "mipidsi 0.10.0 src/models/st7735s.rs",
        sends:
            "delay 200, 11, delay 120, 20, B1 05 3A 3A, B2 05 3A 3A, B3 05 3A 3A 05 3A 3A, B4 03,
            C0 62 02 04, C1 C0, C2 0D 00, C3 8D 6A, C4 8D EE, C5 0E,
            E0 10 0E 02 03 0E 07 02 07 0A 12 27 37 00 0D 0E 10,
            E1 10 0E 03 03 0F 06 02 08 0A 13 26 36 00 0D 0E 10, 3A 55, 36 00, 29",
        warnings: &[],
    },
    Table {
        chip: "gc9a01",
        source: "Bodmer/TFT_eSPI TFT_Drivers/GC9A01_Init.h",
        sends: "EF, EB 14, FE, EF, EB 14, 84 40, 85 FF, 86 FF, 87 FF, 88 0A, 89 21, 8A 00, 8B 80, 8C 01,
            8D 01, 8E FF, 8F FF, B6 00 20, 3A 05, 90 08 08 08 08, BD 06, BC 00, FF 60 01 04, C3 13,
            C4 13, C9 22, BE 11, E1 10 0E, DF 21 0C 02, F0 45 09 08 08 26 2A, F1 43 70 72 36 37 6F,
            F2 45 09 08 08 26 2A, F3 43 70 72 36 37 6F, ED 1B 0B, AE 77, CD 63,
            70 07 07 04 0E 0F 09 07 08 03, E8 34, 62 18 0D 71 ED 70 70 18 0F 71 EF 70 70,
            63 18 11 71 F1 70 70 18 13 71 F3 70 70, 64 28 29 F1 01 F1 00 07,
            66 3C 00 CD 67 45 45 10 00 00 00, 67 00 3C 00 00 00 01 54 10 32 98,
            74 10 85 80 00 00 4E 00, 98 3E 07, 35, 21, 11, delay 120, 29, delay 20",
        warnings: &["too-few-parameters 35"],
    },
    Table {
        chip: "gc9a01",
        source: "lovyan03/LovyanGFX Panel_GC9A01.hpp",
        sends: "EF, EB 14, FE, EF, EB 14, 84 40, 85 FF, 86 FF, 87 FF, 8E FF, 8F FF, 88 0A, 89 21, 8A 00,
            8B 80, 8C 01, 8D 01, B6 00 20, 90 08 08 08 08, BD 06, BC 00, FF 60 01 04, C3 13,
            C4 13, C9 22, BE 11, E1 10 0E, DF 21 0C 02, F0 45 09 08 08 26 2A, F1 43 70 72 36 37 6F,
            F2 45 09 08 08 26 2A, F3 43 70 72 36 37 6F, ED 1B 0B, AE 77, CD 63,
            70 07 07 04 0E 0F 09 07 08 03, E8 34, 62 18 0D 71 ED 70 70 18 0F 71 EF 70 70,
            63 18 11 71 F1 70 70 18 13 71 F3 70 70, 64 28 29 F1 01 F1 00 07,
            66 3C 00 CD 67 45 45 10 00 00 00, 67 00 3C 00 00 00 01 54 10 32 98,
            74 10 68 80 00 00 4E 00, 98 3E 07, 35 00, 11, delay 120, 29",
        warnings: &[],
    },
    Table {
        chip: "ili9342c",
        source: "lovyan03/LovyanGFX Panel_ILI9342.hpp",
        sends: "C8 FF 93 42, C0 12 12, C1 03, C5 F2, B0 E0, F6 01 00 00,
            E0 00 0C 11 04 11 08 37 89 4C 06 0C 0A 2E 34 0F,
            E1 00 0B 11 05 13 09 33 67 48 07 0E 0B 2E 33 0F, B6 08 82 1D 04, 38, 29, 11, delay 120",
        warnings: &[],
    },
    Table {
        chip: "ili9342c",
        source: "m5stack/M5Core2 src/utility/ILI9341_Init.h",
        sends: "C8 FF 93 42, C0 12 12, C1 03, B0 E0, F6 00 01 01, 36 A8, 3A 55, B6 08 82 27,
            E0 00 0C 11 04 11 08 37 89 4C 06 0C 0A 2E 34 0F,
            E1 00 0B 11 05 13 09 33 67 48 07 0E 0B 2E 33 0F, 11, delay 120, 29",
        warnings: &["too-few-parameters B6"],
    },
];

/// Every public table for that chip sends most of these.
const NOT_IN_GC9A01_DATASHEET: &str =
    "62 63 64 66 67 70 74 84 85 86 87 88 89 8A 8B 8C 8D 8E 8F 90 98 AE BC BD BE CD DF E1 EB ED FF";

#[test]
fn init_tables_have_no_errors_and_only_the_warnings_listed() {
    for table in TABLES {
        let lines: Vec<_> = table.sends.split(',').map(str::trim).collect();
        let run = decode(&format!("--chip {}", table.chip), lines.join("\n") + "\n");
        let findings = run.findings();
        let found: Vec<_> = (findings.iter())
            .filter_map(|finding| finding.split(" line ").next())
            .filter(|it| {
                let opcode = it.strip_prefix("warning undocumented-command ");
                table.chip != "gc9a01"
                    || !opcode.is_some_and(|it| NOT_IN_GC9A01_DATASHEET.contains(it))
            })
            .collect();
        let expected: Vec<_> = (table.warnings.iter())
            .map(|warning| format!("warning {warning}"))
            .collect();
        assert_eq!(found, expected, "{}", table.source);
        assert_eq!(run.code, 0, "{}", table.source);
    }
}

#[test]
fn a_command_sent_before_its_unlock_is_a_warning() {
    let run = decode(
        "--chip st7796",
        "01\ndelay 120\nF0 C3\nC5 18\n11\ndelay 5\n29\n",
    );
    assert_eq!(run.findings(), ["warning command-locked C5 line 4"]);
}
