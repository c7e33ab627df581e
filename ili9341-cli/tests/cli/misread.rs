//! Code that is easy to misread. `NAME.expected` is what each input sends, and what must be said.

use std::{fs, path::Path};

use crate::support::{Folder, Run, decode};

/// For each input: the exit code, whether the listing is the expected one, and a part of the report.
/// Where only a name says what a call does, the listing may be wrong, but the name must be given.
const CASES: [(&str, i32, bool, &str); 19] = [
    (
        "bit-order-a.ino",
        0,
        false,
        "`writeCommand` sends a command",
    ),
    (
        "calls-after-table-a.c",
        0,
        false,
        "`esp_lcd_panel_invert_color` and `esp_lcd_panel_swap_xy`",
    ),
    (
        "dc-callback-a.c",
        0,
        true,
        "`cmd_data_gpio_write` sets a pin",
    ),
    ("dc-macro-body-a.c", 2, false, "D/C is never low"),
    ("define-parameter-a.c", 0, true, "No fault found"),
    ("delay-unit-a.c", 1, true, "came 150µs after soft_reset"),
    ("does-nothing-a.c", 1, true, "came 0ns after soft_reset"),
    (
        "index-is-data-a.c",
        0,
        false,
        "`write_index` sends a command",
    ),
    ("name-over-body-a.c", 0, true, "inversion_on"),
    (
        "never-called-a.ino",
        0,
        false,
        "`setup` never reaches `initScreen`",
    ),
    ("other-chip-a.c", 0, true, "`axp_write_reg` sends nothing"),
    ("reset-macro-body-a.c", 0, true, "No fault found"),
    (
        "reset-wait-a.c",
        1,
        true,
        "(3Ah) came 0ns after the hardware reset",
    ),
    ("setup-name-a/main.c", 0, true, "`panel.c` beside the input"),
    ("tagged-log-a.txt", 0, true, "log of tagged bytes"),
    (
        "unknown-pause-a.c",
        1,
        true,
        "`OSTimeDly` waits for a time that depends",
    ),
    ("vendor-blocks-a.txt", 0, true, "left out: line 10"),
    ("vendor-value-a.dts", 0, true, "warning[prohibited-value]"),
    (
        "word-prototype-a.c",
        0,
        false,
        "`LCD_WR_DATA` sends parameters",
    ),
];

/// Each command with the pauses before it, in nanoseconds.
fn listing(run: &Run) -> Vec<String> {
    let commands = run.list("commands");
    let timed = run.bytes().into_iter().zip(commands);
    timed
        .map(|(bytes, command)| format!("{bytes} at {}", command["time_ns"]))
        .collect()
}

#[test]
fn each_input_gets_its_verdict() {
    let inputs = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/misread");
    assert_eq!(fs::read_dir(&inputs).unwrap().count(), 2 * CASES.len());
    for (file, code, is_listed, part) in CASES {
        let name = file.split(['.', '/']).next().unwrap();
        let expected = fs::read_to_string(inputs.join(format!("{name}.expected"))).unwrap();
        let setting = |key| expected.lines().find_map(|line| line.strip_prefix(key));
        let chip = format!("--chip {}", setting("# chip: ").unwrap());
        let run = |flags: &str| {
            let line = format!(
                "decode {chip} {} {flags}",
                setting("# flags: ").unwrap_or("")
            );
            let mut command = Folder::new().command(&line.split_whitespace().collect::<Vec<_>>());
            crate::support::finish(command.current_dir(&inputs).arg(file), "")
        };
        let text = run("");
        assert_eq!(text.code, code, "{file}: {text:?}");
        assert!((text.out + &text.err).contains(part), "{file} lacks {part}");
        if is_listed {
            assert_eq!(
                listing(&run("--json")),
                listing(&decode(&chip, &expected)),
                "{file}"
            );
        } else {
            assert_ne!(run("--strict").code, 0, "{file}");
        }
    }
}

/// A driver on Arduino's HAL. `@` stands for what its init does first.
const DRIVER: &str = "#define TFT_DC 9
void put(int level, uint8_t byte) { digitalWrite(TFT_DC, level); SPI.transfer(byte); }
void init() {\n@\nput(0, 0x3A); put(1, 0x55); put(0, 0x11); delay(120); put(0, 0x29); }";

fn driver(flags: &str, first: &str) -> Run {
    decode(flags, DRIVER.replace('@', first))
}

#[test]
fn strict_fails_on_a_guess_and_on_nothing_else() {
    let sure = driver("-c ili9341 --strict", "SPI.begin(); Serial.println(1);").succeeded();
    assert!(sure.list("guesses").is_empty());
    for (call, flag) in [
        ("write_cmd(0x21);", "--command-call write_cmd"),
        ("backlight_init();", "--ignore-call backlight_init"),
        ("lcd_delay(5);", "--delay-call lcd_delay"),
        ("put(0, INVON);", "-D INVON=0x21"),
    ] {
        let guessed = driver("-c ili9341", call).succeeded().list("guesses");
        assert_eq!(guessed.len(), 1, "{guessed:?}");
        assert!(flag.contains(guessed[0]["name"].as_str().unwrap()) && guessed[0]["line"] == 4);
        assert_eq!(driver("-c ili9341 --strict", call).code, 1, "{call}");
        driver(&format!("-c ili9341 --strict {flag}"), call).succeeded();
    }
    decode("-c ili9341 --strict", "11\ndelay 120\n29\n").succeeded();
}

#[test]
fn every_flag_that_a_fix_spells_out_works() {
    let end = "write_cmd(0x11); delay(120); write_cmd(0x29);";
    for code in [
        "void init(int ROTATION) { write_cmd(0x36); write_data(ROTATION); @ }",
        "void init(cfg_t *Cfg) { if (Cfg->Invert) write_cmd(0x21); write_cmd(0x13); @ }",
        "extern int MODE;\nvoid init() { write_cmd(0x36); write_data(MODE << 5); @ }",
        "void init() { write_cmd(0x13); if (digitalRead(3)) write_cmd(0x21); @ }",
        "int get_mode(void);\nvoid init() { write_cmd(0x36); write_data(get_mode()); @ }",
        "void init() { write_cmd(0x36); write_data(MY_MODE); @ }",
        "void init() { write_cmd(0x13); vTaskDelay(10); @ }",
        "#define NAP(n) vTaskDelay(n)\nvoid init() { write_cmd(0x13); NAP(10); @ }",
        "def init(self):\n  write_cmd(0x36, self.Mode)\n  @",
    ] {
        let code = code.replace('@', end);
        let first = decode("-c ili9341", &code);
        let mut findings = first.list("findings").into_iter();
        let error = findings.find(|it| it["severity"] == "error").unwrap();
        let fix = error["fix"].as_str().unwrap().replace("VALUE", "1");
        let start = fix.find("-D ").or(fix.find("--delay-call ")).expect(&fix);
        let flag = fix[start..].split('.').next().unwrap();
        let second = decode(&format!("-c ili9341 {flag}"), &code);
        assert_eq!(second.code, 0, "{code} with {flag}: {second:?}");
    }
}

#[test]
fn the_wait_after_the_reset_pin_is_timed() {
    let pulse = "digitalWrite(RST, LOW); delay(1); digitalWrite(RST, HIGH);";
    let too_short = Some("error wait-too-short 3A line 5");
    for (first, expected) in [
        (format!("{pulse} delay(4);"), too_short),
        (format!("if (rst_pin >= 0) {{ {pulse} }}"), too_short),
        (format!("{pulse} delay(120);"), None),
        (format!("{pulse} vTaskDelay(1);"), None),
        (format!("{pulse} for (int i = 0; i < 900000; i++);"), None),
        (format!("{pulse} while (millis() < 500);"), None),
        (format!("{pulse} if (slow) delay(120);"), None),
        // Public drivers do this, and work: the chip is reset either way.
        (format!("{pulse} put(0, 0x01); delay(120);"), None),
    ] {
        let run = driver("-c ili9341", &first);
        let findings = run.findings();
        let error = findings.iter().find(|it| it.starts_with("error"));
        assert_eq!(error.map(String::as_str), expected, "{first}");
        assert_eq!(run.json()["commands"][0]["time_ns"], 0, "{first}");
    }
    let run = driver(
        "-c ili9341",
        &(pulse.replace("delay(1);", "") + "delay(120);"),
    );
    assert_eq!(run.findings(), ["warning reset-pulse-too-short line 4"]);
}

#[test]
fn code_that_writes_to_spi_is_judged_for_spi() {
    let run = driver("-c ili9488", "");
    assert_eq!(run.findings(), ["error pixel-format 3A line 5"]);
    assert_eq!(run.json()["bus"], "spi");
    driver("-c ili9488 --bus shift-register", "").succeeded();
}

#[test]
fn bytes_for_another_chip_are_not_listed() {
    let touch = "digitalWrite(TOUCH_CS, LOW); SPI.transfer(0x90); digitalWrite(TOUCH_CS, HIGH);";
    let run = driver("-c ili9341", &format!("put(0, 0x13); {touch}")).succeeded();
    assert_eq!(run.bytes(), ["13", "3A 55", "11", "29"]);

    let code =
        "codec_write_reg(0x28, 0xCC);\nlcd_write_cmd(0x11); delay(120); lcd_write_cmd(0x29);";
    assert_eq!(decode("-c ili9341", code).code, 1);
    let run = decode("-c ili9341 --ignore-call codec_write_reg", code).succeeded();
    assert_eq!(run.bytes(), ["11", "29"]);
}

#[test]
fn other_spellings_get_the_same_verdicts() {
    let end = "write_cmd(0x11); delay(120); write_cmd(0x29);";
    for (code, part) in [
        (
            "#define LCD_DELAY(ms) do {} while (0)\nvoid init() { write_cmd(1); LCD_DELAY(5); @ }",
            "came 0ns after soft_reset",
        ),
        (
            "#define RST_ASSERT digitalWrite(8, LOW)\n#define RST_RELEASE digitalWrite(8, HIGH)
            void init() { RST_ASSERT; delay(10); RST_RELEASE; @ }",
            "came 0ns after the hardware reset",
        ),
        (
            "typedef struct { GPIO_TypeDef *port; int mask; } Pin; typedef struct { Pin RST; } Lcd;
            void gpio_write(Pin pin, int high) { pin.port->BSRR = pin.mask << (high ? 0 : 16); }
            void init(Lcd *lcd) { gpio_write(lcd->RST, 0); delay(10); gpio_write(lcd->RST, 1); @ }",
            "came 0ns after the hardware reset",
        ),
        (
            "void write_cmd(byte c) { digitalWrite(TFT_DC, LOW); SPI.transfer(c); }
            void init() { SPI.beginTransaction(SPISettings(1000000, LSBFIRST, SPI_MODE0)); @ }",
            "in the wrong order",
        ),
        (
            "void put(byte c) { digitalWrite(TFT_DC, LOW); shiftOut(11, 13, LSBFIRST, c); }
            void init() { put(0x11); delay(120); put(0x29); }",
            "in the wrong order",
        ),
    ] {
        let run = decode("-c ili9341", code.replace('@', end));
        assert!(run.code == 1 && run.out.contains(part), "{code}: {run:?}");
    }
    // Setting up a DMA channel of the Pico SDK sends nothing.
    driver(
        "-c ili9341 --strict",
        "channel_config_set_dreq(&c, spi_get_dreq(spi0, 1));",
    )
    .succeeded();
}

#[test]
fn a_module_is_found_by_its_whole_path() {
    let code = "from lcd.conf.board import MODE\nwrite_cmd(0x36, MODE)\n";
    let folder = Folder::new().with("lcd/conf/board.py", "MODE = 0x48\n");
    let run = folder
        .with("lcd/screen.py", code)
        .run("decode -c ili9341 lcd/screen.py --json");
    assert_eq!(run.bytes(), ["36 48"]);
}

#[test]
fn a_body_that_is_not_compiled_stays_a_guess() {
    let code = "void init() { backlight_on(); write_cmd(0x11); delay(120); write_cmd(0x29); }";
    let other =
        "#include \"config.h\"\n#if HAS_LIGHT\nvoid backlight_on() { write_cmd(0x21); }\n#endif\n";
    let folder = Folder::new().with("lcd.c", code).with("light.c", other);
    let run = folder.run("decode -c ili9341 lcd.c").succeeded();
    assert!(run.out.contains("`backlight_on` sets a pin") && !run.out.contains("light.c"));
}
