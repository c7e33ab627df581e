//! Code whose bytes cannot be told is an error at its line, and nothing is guessed.

use ili9341_decode::input::Options;

use crate::{assert_refused, parse, try_parse};

#[test]
fn what_may_send_and_is_not_understood_is_an_error_at_its_line() {
    let mut wrong = String::new();
    for line in [
        "load_gamma();",
        "VENDOR_MAGIC;",
        "VENDOR_MAGIC",
        "CS_LOW write_cmd(0x21);",
        "tft.begin();",
        "lcd_soft_reset();",
        "lcd_read_id();",
        "write_cmd(UNDEFINED); write_data(0x48);",
        "write_cmd(LCD_INTERFACE, 0x01);",
        "write_cmd(ST7789_PWCTRL1);",
        "write_data(MADCTL);",
        "write_data(0x100);",
        "write_data(buffer, length);",
        "uint8_t two[2] = {1, 2}; write_data(two, 3);",
        "uint16_t words[] = {1, 2}; write_data((uint8_t *)words, 4);",
        "union { uint16_t word; uint8_t low; } u; u.word = 1; write_data(u.low);",
        "uint8_t v = 1; scanf_like_get(&v); write_data(v);",
        "int v = 1; while (digitalRead(3)) v++; write_data(v);",
        "if (landscape) write_cmd(0x20); else write_cmd(0x21);",
        "if (digitalRead(3)) return;",
        "if (slow) delay(5);",
        "for (int i = 0; i < count; i++) write_data(0);",
        "delay(WAIT);",
        "vTaskDelay(10);",
        "SPI.transfer(0x21);",
        "digitalWrite(DC, 0); digitalWrite(CS, 1); SPI.transfer(0x21);",
        "*(volatile uint16_t *)0x60000000 = 0x21;",
        "LCD->REG = 0x21;",
        "sendCommand(0x3A, 1, 0x55);",
        "write_cmd(0x21) write_cmd(0x20);",
        "#include \"gamma.h\"",
    ] {
        let code =
            format!("void init() {{ write_cmd(0x36); write_data(0);\n{line}\nwrite_cmd(0x29); }}");
        let parsed = parse(code);
        if !parsed.errors().iter().any(|it| it.ends_with("line 2")) {
            wrong += &format!("{line} gives {parsed:?}\n");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn a_name_does_not_outweigh_a_body_that_says_otherwise() {
    for body in [
        "void write_data(uint16_t v) { mystery(v >> 8); mystery(v); }",
        "void write_data(uint8_t v) { mystery(v ^ 0xFF); }",
        "void write_data(uint8_t v) { digitalWrite(DC, LOW); SPI.transfer(v); }",
    ] {
        let parsed = parse(format!(
            "{body}\nvoid init() {{ write_cmd(0x36); write_data(0x48); }}"
        ));
        assert!(!parsed.errors().is_empty(), "{body}: {parsed:?}");
    }
}

#[test]
fn a_pin_at_the_wrong_level_is_named() {
    for (command, data, cause) in [
        ("digitalWrite(DC, LOW);", "", "D/C is low for every byte"),
        ("", "digitalWrite(DC, HIGH);", "D/C is never low"),
        (
            "digitalWrite(DC, HIGH);",
            "digitalWrite(DC, LOW);",
            "D/C is high for the first command",
        ),
        (
            "digitalWrite(DC, LOW); digitalWrite(CS, HIGH);",
            "digitalWrite(DC, HIGH);",
            "chip select is high",
        ),
    ] {
        let outcome = try_parse(
            format!(
                "void write_cmd(uint8_t b) {{ {command} SPI.transfer(b); digitalWrite(LED, 1); }}\n\
             void write_data(uint8_t b) {{ {data} SPI.transfer(b); digitalWrite(LED, 1); }}\n\
             void fill_screen() {{ write_cmd(0x2C); for (long i = 0; i < 9000000; i++) write_data(0); }}\n\
             void init() {{ pinMode(CS, OUTPUT); write_cmd(0x3A); write_data(0x55); write_cmd(0x11); fill_screen(); }}"
            ),
            &Options::default(),
        );
        let messages = outcome.map_or_else(|it| it, |it| it.messages);
        assert!(messages.contains(cause), "{cause}: {messages}");
    }
}

#[test]
fn a_value_that_only_the_running_program_knows_is_unknown() {
    for code in [
        "void init(int flip) { int m = 8; if (flip) m |= 0x40;\nwrite_cmd(0xC5); write_data(m); write_data(1); }",
        "void init(int turn) { write_cmd(0xC5);\nswitch (turn) { case 0: write_data(8); break; default: write_data(9); } write_data(1); }",
        "int m; void set(int v) { m = v; }\nvoid init() { write_cmd(0xC5); write_data(m); write_data(1); }",
        "def init(m):\n    write_cmd(0xC5, m, 1)",
    ] {
        let parsed = parse(code);
        assert_eq!(
            (&*parsed.steps, parsed.errors()),
            ("C5 ?? 01", vec!["unknown-value line 2"]),
            "{code}"
        );
    }
}

#[test]
fn a_condition_around_only_a_part_of_the_sequence_is_not_taken_to_hold() {
    let parsed = parse("void init(int cold) {\nif (cold) write_cmd(0x11);\nwrite_cmd(0x29); }");
    assert_eq!(parsed.errors(), ["not-understood line 2"]);
}

#[test]
fn one_missing_header_is_one_finding() {
    let parsed = parse(
        "write_cmd(0x01);\nwrite_cmd(FIRST); write_data(1);\nwrite_cmd(SECOND); write_data(LEVEL);\nwrite_cmd(0x29);",
    );
    assert_eq!(
        (&*parsed.steps, parsed.errors()),
        ("01, 29", vec!["not-understood line 2"])
    );
    assert!(
        parsed.messages.contains("`FIRST`, `SECOND` and `LEVEL`"),
        "{parsed:?}"
    );
}

#[test]
fn a_condition_that_a_missing_header_decides_is_an_error_if_it_matters() {
    for (header, condition) in [
        ("<sdk.h>", "#if SDK >= MAKE(4, 2)"),
        ("<sdk.h>", "#if REVISION == 2"),
        ("\"config.h\"", "#ifdef IPS"),
    ] {
        let code = format!(
            "#include {header}\n{condition}\n#define OP 0x21\n#else\n#define OP 0x20\n#endif\nwrite_cmd(OP);"
        );
        assert_eq!(
            parse(code).errors(),
            ["not-understood line 2"],
            "{condition}"
        );
    }
    // With every header at hand, a compiler would take the macro as undefined too.
    let parsed = parse(
        "write_cmd(0x3A);\n#ifdef PARALLEL\nwrite_data(0x55);\n#else\nwrite_data(0x66);\n#endif\n",
    );
    assert_eq!(
        (&*parsed.steps, &*parsed.remarks),
        ("3A 66", &["note code-skipped line 2".to_owned()][..])
    );
}

#[test]
fn a_table_that_fits_no_format_or_two_is_refused() {
    assert_refused(
        "const uint8_t t[] = { 0xC5, 9, 0x3E };",
        "fits no known format",
    );
    assert_refused(
        "const uint8_t t[] = { 0x01, 0x01, 0x11, 0x01, 0x01, 0x29 };",
        "or else",
    );
    let parsed =
        parse("const row t[] = {\n{0xC5, {0x3E, 0x28}, 2},\n{0x11, {0}, 0x80},\n{0, {0}, 0xff} };");
    assert_eq!(parsed.errors(), ["not-understood line 3"]);
}

#[test]
fn code_that_is_cut_short_is_refused() {
    assert_refused(
        "void init() {\nwrite_cmd(0x11);\n",
        "line 1: the code is cut short",
    );
    assert_refused(
        "write_cmd(0x11);\nwrite_cmd(0x2",
        "line 2: the code is cut short",
    );
    assert_refused(
        "#ifdef A\nwrite_cmd(0x11);\n#else\nwrite_cmd(1);",
        "has no `#endif`",
    );
    assert_refused("d { init = <0x1000011 0x20", "cut short");
    for code in [
        "def init():\n    write_cmd(0x11)\n    write_cmd(0x2",
        "T = ((0x11, b''), (0x29, b''))\ndef init():\n    for op data in T:\n        write_cmd(op, data)\n    sleep_ms(5)",
        "const uint8_t t[] = { 0x11, 0, 0x29, 0 };\nvoid init() { send_all t, 4); }",
        "fn init() {\n write_cmd(0x11);\n write_cmd(0x29);",
        "package a\nfunc Init() {\nwriteCmd(0x11)\nwriteCmd(0x29)\n",
    ] {
        let outcome = try_parse(code, &Options::default());
        assert!(
            !outcome.as_ref().is_ok_and(|it| it.errors().is_empty()),
            "{outcome:?}"
        );
    }
}
