//! Values typed from the pages of the ILI9341 datasheet V1.11 and the ILI9486L specification V0.06.

use ili9341_spec::model::{Chip, Reset, SerialRead};

use crate::compare::{
    assert_code_tables, assert_constants, assert_meanings, chip, command, field, hex, layout, wait,
};

fn at(chip: &Chip, opcode: u8) -> &ili9341_spec::model::Command {
    chip.command_at(opcode).unwrap()
}

fn fixed(chip: &Chip, opcode: u8) -> String {
    hex(&at(chip, opcode).layout().unwrap().fixed_mask)
}

/// ILI9341 page 234; ILI9486L page 203.
#[test]
fn the_key_follows_the_write_and_starts_the_burn() {
    for name in ["ili9341", "ili9486"] {
        let chip = chip(name);
        let nv = chip.display.as_ref().unwrap().nv_memory.as_ref().unwrap();
        assert_eq!(command(&chip, &nv.write).opcode, 0xD0);
        assert_eq!(
            (nv.start.opcode, &*hex(&nv.start.parameters)),
            (0xD1, "55 AA 66")
        );
        assert_eq!((nv.wait.as_millis(), &nv.unverified), (10, &None));
        assert!(at(&chip, 0xD0).irreversible && at(&chip, 0xD1).irreversible);
    }
}

/// Pages 197, 198, 219 and 220.
#[test]
fn ili9341_precharge_and_the_wait_before_display_on() {
    let chip = chip("ili9341");
    let codes = "allowed, allowed, allowed, prohibited";
    assert_code_tables(
        &chip,
        &[
            ("driver_timing_a.PC", codes),
            ("driver_timing_a_external.PC", codes),
        ],
    );
    assert_eq!(
        wait(&chip, "sleep_out", "display_on", false).as_millis(),
        60 + 34
    );
}

#[test]
fn ili9486_codes() {
    let chip = chip("ili9486");
    // Pages 159 to 161.
    for name in ["power_control_3", "power_control_4", "power_control_5"] {
        for field in &layout(&chip, name).fields {
            assert_eq!(field.legal, [0..=4], "{}", field.datasheet_name);
        }
    }
    let meanings = [
        // Page 150.
        ("display_function.ISC", 0, "prohibited"),
        ("display_function.ISC", 1, "3 frames"),
        ("display_function.ISC", 15, "31 frames"),
        // Page 172.
        ("cabc_control_6.DTH_UI", 0, "252 level"),
        ("cabc_control_6.DTH_UI", 7, "224 level"),
        ("cabc_control_6.DTH_UI", 15, "192 level"),
        // Pages 162, 164 and 211.
        ("vcom_control_1.VCM_REG", 0, "-2000000 uV"),
        ("vcom_control_1.VCM_REG", 0x70, "-250000 uV"),
        ("vcom_control_1.VCM_REG", 0x80, "0 uV"),
    ];
    assert_meanings(&chip, &meanings);
    // Page 158 lists only code 0.
    assert!(field(&chip, "power_control_2.VC").docs.unverified.is_some());
    // Pages 153 and 203.
    assert_constants(
        &chip,
        &[
            ("deep_standby_wake_wait", 1000),
            ("nv_program_wait", 10_000),
        ],
    );
}

#[test]
fn ili9486_resets() {
    let chip = chip("ili9486");
    // Pages 200, 135, 136, 138 and 139.
    for (opcode, reset) in [
        (0x05, 0x00),
        (0xAA, 0x00),
        (0xAF, 0x00),
        (0xDB, 0x80),
        (0xDC, 0x00),
    ] {
        assert_eq!(
            at(&chip, opcode).resets.power_on.known(),
            Some(vec![reset]),
            "{opcode:X}"
        );
    }
    // Pages 81, 124, 125 and 166.
    for opcode in [0x0C, 0x44, 0x45, 0xC8] {
        assert_eq!(
            at(&chip, opcode).resets.software,
            Reset::Unchanged,
            "{opcode:X}"
        );
    }
}

/// Pages 75, 110, 119, 128 to 132 and 138.
#[test]
fn ili9486_fixed_bits() {
    let chip = chip("ili9486");
    for opcode in [0x35, 0x3A, 0x53, 0x54, 0x55, 0x56] {
        assert_eq!(fixed(&chip, opcode), "00", "{opcode:X}");
    }
    assert_eq!(
        (fixed(&chip, 0x09), fixed(&chip, 0xDB)),
        ("01 80 58 1F".into(), "80".into())
    );
}

/// Pages 86, 135 and 136.
#[test]
fn ili9486_checksums_wait_for_the_last_write() {
    let chip = chip("ili9486");
    let waits = chip.display.as_ref().unwrap().after_write.iter();
    let waits = waits.map(|it| {
        (
            command(&chip, it.before.as_ref().unwrap()).opcode,
            it.duration.as_millis(),
        )
    });
    assert_eq!(
        waits.collect::<Vec<_>>(),
        [(0xAA, 150), (0xAF, 300), (0x0F, 300)]
    );
}

#[test]
fn the_ili9488_inherits_none_of_that() {
    let chip = chip("ili9488");
    let display = chip.display.as_ref().unwrap();
    assert!(
        !(display.reset_scrambles_memory
            || display.scrolls_in_partial_mode
            || display.scroll_start_in_band)
    );
    assert!(
        display.after_write.is_empty() && display.nv_memory.as_ref().unwrap().unverified.is_some()
    );
    for opcode in [0x05, 0xDB, 0xDC] {
        assert_eq!(
            at(&chip, opcode).resets.power_on.known(),
            None,
            "{opcode:X}"
        );
    }
    for opcode in [0x0C, 0x44, 0x45, 0xC8] {
        assert_ne!(
            at(&chip, opcode).resets.software,
            Reset::Unchanged,
            "{opcode:X}"
        );
    }
    let masks = [0x09, 0x35, 0x3A, 0x53, 0x54, 0x55, 0x56, 0xDB].map(|opcode| fixed(&chip, opcode));
    assert_eq!(
        masks,
        ["01 80 40 1F", "FE", "88", "D3", "D3", "FC", "FC", "00"]
    );
    assert!(field(&chip, "display_function.ISC").allows(0));
    assert!(
        field(&chip, "vcom_control_1.VCM_REG")
            .docs
            .unverified
            .is_some()
    );
}

/// vindar/ILI9341_T4 and lovyan03/LovyanGFX both skip one clock.
#[test]
fn the_scanline_follows_a_dummy_clock() {
    for name in ["ili9341", "ili9486", "ili9488"] {
        assert_eq!(at(&chip(name), 0x45).serial_read, SerialRead::DummyClock);
    }
}

#[test]
fn no_built_in_spec_has_a_warning() {
    for name in ili9341_spec::built_in_names() {
        let warnings = ili9341_spec::check(name).unwrap().warnings;
        assert!(warnings.is_empty(), "{}", warnings[0]);
    }
}

/// ILI9341 pages 179 and 236; ILI9486L page 158.
#[test]
fn the_panels_say_where_their_supplies_exceed_a_limit() {
    for (name, figures) in [
        (
            "generic-ili9341",
            &["5.75 V", "5.5 V", "30.8 V", "28 V"][..],
        ),
        ("generic-ili9486", &["8 V", "11.2 V"]),
        ("waveshare-35a", &["8 V", "11.2 V"]),
        ("waveshare-35b", &["8 V", "11.2 V"]),
    ] {
        let notes = ili9341_spec::built_in_panel(name)
            .unwrap()
            .docs
            .notes
            .concat();
        assert!(
            figures.iter().all(|it| notes.contains(it)),
            "{name}: {notes}"
        );
    }
}
