//! Each kind of register and command shows in the JSON, the Markdown and the C.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::kind;

fn json_of(name: &str) -> Value {
    serde_json::from_str(&ili9341_codegen::json(&kind(name))).unwrap()
}

fn named<'a>(list: &'a Value, name: &str) -> &'a Value {
    let mut items = list.as_array().unwrap().iter();
    items.find(|it| it["name"] == name).unwrap()
}

#[track_caller]
fn assert_has(output: &str, parts: &[&str]) {
    // Paragraphs are wrapped.
    let output = output.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(output.contains(part), "no {part:?} in {output}");
    }
}

#[test]
fn json_has_addresses_pages_and_wide_rows() {
    let wide = json_of("wide");
    let register = |name| named(&wide["registers"], name);
    assert_eq!(wide["address_bits"], 16);
    assert_eq!(register("product_id")["address"], 0x8140);
    assert_eq!(
        register("count")["rows"],
        json!([{ "count": 1, "bits": 16, "byte_order": "little" }])
    );
    assert_eq!(
        register("totals")["fields"][0]["legal"],
        json!([[0, u64::MAX]])
    );
    assert_eq!(
        register("totals")["fields"][1]["legal"],
        json!([[i64::MIN, i64::MAX]])
    );
    assert_eq!(
        (&register("fifo")["stream"], &register("fifo")["span"]),
        (&json!(true), &json!(1))
    );

    let paged = json_of("paged");
    let register = |name| named(&paged["registers"], name);
    assert_eq!(
        (&paged["page_select"], &register("divider")["page"]),
        (&json!("bank"), &json!(2))
    );
    assert_eq!(
        register("status")["fields"][0]["access"],
        "write-0-to-clear"
    );
    assert_eq!(
        register("filter")["fields"][1]["enum"][1]["codes"],
        json!([[1, 15]])
    );
    let fifth = json!([{ "byte": 1, "shift": 2, "width": 2, "field_shift": 0 }]);
    assert_eq!(register("pins")["fields"][0]["packed"][5], fifth);
}

#[test]
fn json_has_requests_and_replies() {
    let chip = json_of("commands");
    let shape = |name| {
        let command = named(&chip["commands"], name);
        json!(["opcode", "opcode_mask", "write_len", "read_len", "stream"].map(|key| &command[key]))
    };
    assert_eq!(shape("set_start_line"), json!([0x40, 0xC0, 0, 0, null]));
    assert_eq!(shape("read_register"), json!([0x1D, 0xFF, 2, 2, null]));
    assert_eq!(shape("program"), json!([0x02, 0xF7, 1, 0, "write"]));
    assert_eq!(
        named(&chip["commands"], "convert")["reply"]["fields"][0]["width"],
        12
    );
}

#[test]
fn a_fraction_puts_no_float_into_any_output() {
    fn has_float(value: &Value) -> bool {
        match value {
            Value::Array(items) => items.iter().any(has_float),
            Value::Object(items) => items.values().any(has_float),
            _ => value.is_f64(),
        }
    }
    let chip = json_of("indexed");
    let quantity = &named(&chip["registers"], "temperature")["fields"][0]["quantity"];
    assert_eq!(
        (&quantity["step"], &quantity["divisor"]),
        (&json!(125), &json!(2))
    );
    assert!(!has_float(&chip));
    let rust = ili9341_codegen::rust(&kind("indexed"));
    assert!(!rust.contains("f32") && !rust.contains("f64"));
    let c = ili9341_codegen::c(&kind("indexed"));
    assert_has(
        &c,
        &[
            "LEVEL_STEP 125",
            "LEVEL_DIVISOR 2 ",
            "INDEXED_INDEX_ADDRESSING 1",
        ],
    );
}

#[test]
fn c_has_what_its_comparison_with_the_rust_leaves_out() {
    let c = |name| ili9341_codegen::c(&kind(name));
    assert_has(
        &c("wide"),
        &[
            "WIDE_ADDRESS_BITS 16",
            "WIDE_FIFO_STREAM 1",
            "UP_MAX 18446744073709551615u",
        ],
    );
    assert_has(&c("paged"), &["It is write-0-to-clear."]);
    assert_has(
        &c("commands"),
        &["SET_START_LINE_OPCODE_MASK 0xC0", "COMMANDS_DRAIN_STREAM 1"],
    );
}

#[test]
fn markdown_draws_and_explains_them() {
    let page = |name| ili9341_codegen::markdown(&kind(name));
    assert_has(
        &page("wide"),
        &[
            "| 0040h |",
            "The low byte of a row travels first.",
            "It is a stream",
            "0 to 18446744073709551615",
        ],
    );
    assert_has(
        &page("indexed"),
        &[
            "| Bytes | 15 | 14-12 | 11-9 | 8 | 7-5 | 4-0 |",
            "| 0-1 | OS | MUX\\[2:0\\] |",
            "62.5 x code",
            "Each address is one whole register.",
        ],
    );
    assert_has(
        &page("paged"),
        &[
            "| 00h, page 2 |",
            "| 1 to 15 | on |",
            "write-0-to-clear",
            "| MODE\\[3\\]\\[1\\] |",
        ],
    );
    assert_has(
        &page("commands"),
        &[
            "takes 2 bytes and answers with 2 bytes",
            "The reply:",
            "| 0 | 0 | 1 | LINE\\[5\\] |",
            "then gives any number of bytes",
        ],
    );
}

#[test]
fn the_crates_path_changes_code_and_not_texts() {
    let text = "{ format: 1, chip: lamp, doc: 'See ::ili9341_regs::Command.' }";
    let spec = ili9341_spec::load_str("lamp.yaml", text).unwrap().spec;
    let source = ili9341_codegen::rust_with_crate(&spec, "crate::hal::regs").unwrap();
    assert_has(
        &source,
        &[
            "impl crate::hal::regs::map::Chip for Lamp",
            "/// See ::ili9341_regs::Command.",
        ],
    );
    assert_eq!(source.matches("ili9341_regs").count(), 1);
    for path in [
        "",
        "self::regs",
        "super::regs",
        "regs::",
        "a b",
        "regs; fn x() {}",
    ] {
        assert!(
            ili9341_codegen::rust_with_crate(&spec, path).is_err(),
            "{path}"
        );
    }
}

#[test]
fn json_has_structure_and_values() {
    let chip = json_of("structured");
    let register = |name| named(&chip["registers"], name);
    assert_eq!(
        named(&chip["blocks"], "channel")["addresses"],
        json!([0x20, 0x30])
    );
    for (name, key, value) in [
        (
            "channel_tap",
            "addresses",
            json!([0x22, 0x23, 0x24, 0x32, 0x33, 0x34]),
        ),
        ("channel_tap", "block", json!("channel")),
        ("config", "reset", json!([0x27, 0x41, 0x04, 0x00])),
        ("config_low", "form_of", json!("config")),
        ("filter", "layout", json!("pair")),
        ("status", "access", json!("read-to-clear")),
        ("restart", "wait_us", json!(2000)),
        (
            "restart",
            "resets_chip",
            json!({ "mask": [0xFF], "bits": [0xB6] }),
        ),
    ] {
        assert_eq!(register(name)[key], value, "{key} of {name}");
    }
    assert_eq!(
        register("filter")["copy_resets"][2]["power_on"],
        json!([3, 1])
    );
    assert_eq!(register("clock")["fields"][0]["encoding"], "bcd");
    assert_eq!(register("config")["fields"][0]["names"][0]["code"], -128);
    let rising = &named(&chip["layouts"], "scales")["fields"][0]["quantity"];
    assert_eq!(
        rising["pieces"][1],
        json!({ "codes": [71, 87], "zero": -220, "step": 20 })
    );
}

#[test]
fn c_and_markdown_have_structure_and_values() {
    let spec = kind("structured");
    assert_has(
        &ili9341_codegen::c(&spec),
        &[
            "STRUCTURED_CONFIG_RESET_WORD 0x00044127ul",
            "STRUCTURED_CONFIG_MODE_WORD_MASK 0x00000070ul #define STRUCTURED_CONFIG_MODE_WORD_SHIFT 4",
            "STRUCTURED_CONFIG_SPLIT_WORD_MASK 0x000CF000ul /*",
            "STRUCTURED_CONFIG_TRIM_CODE_AUTO (-128)",
            "STRUCTURED_CLOCK_SECONDS_BCD 1",
            "STRUCTURED_CHANNEL_ADDRESSES { 0x20, 0x30 }",
            "STRUCTURED_FILTER_2_RESET { 0x03, 0x01 }",
            "STRUCTURED_RESTART_WAIT_US 2000",
            "STRUCTURED_RESTART_RESETS_CHIP_BITS { 0xB6 }",
            "STRUCTURED_SCALES_RISING_PIECE_1_ZERO (-220)",
        ],
    );
    assert_has(
        &ili9341_codegen::markdown(&spec),
        &[
            "| 31-24 | 23-20 | 19-18 | 17-16 | 15-12 | 11-7 | 6-4 | 3-1 | 0 |",
            "It is another form of config.",
            "It has the layout pair.",
            "The block starts at 20h, 30h.",
            "Writing B6 resets the chip. Wait 2 ms after a write.",
            "is read-to-clear",
            "Its bits hold that number in BCD.",
            "255 is forever.",
            "forever: Until the next write.",
            "-220 + 20 x code, for codes 71 to 87",
        ],
    );
}

#[test]
fn pages_forms_and_streams_of_commands_show_everywhere() {
    let text = "format: 1\nchip: c\npage_select: bank\n\
        bus: { spi: { stream_flag: 0x40, dc_pin: parameters } }\ncommands:
  bank: { opcode: 0xFF, write: ['N[7:0]'] }
  lora: { opcode: 0x8B, page: 3, write: ['A[7:0]'] }
  gfsk: { form_of: lora, write: ['2 * B[7:0]'] }
  fetch: { opcode: 0x1E, read: ['S[7:0]'], stream: read }";
    let spec = ili9341_spec::load_str("c.yaml", text).unwrap().spec;
    let macros = [
        "C_LORA_PAGE 3",
        "C_GFSK_OPCODE 0x8B",
        "C_GFSK_LEN 2",
        "C_FETCH_REPLY_LEN 1",
        "C_FETCH_STREAM 1",
        "C_BUS_SPI_STREAM_FLAG 0x40",
        "C_BUS_SPI_DC_PIN_PARAMETERS 1",
    ];
    assert_has(&ili9341_codegen::c(&spec), &macros);
    let prose = [
        "It is on page 3.",
        "It is another form of lora.",
        "answers with 1 byte, then gives any number of bytes",
        "| stream_flag | 0x40 |",
        "| dc_pin | parameters |",
    ];
    assert_has(&ili9341_codegen::markdown(&spec), &prose);
    let members = [
        r#""page": 3"#,
        r#""form_of": "lora""#,
        r#""stream": "read""#,
        r#""stream_flag": 64"#,
        r#""dc_pin": "parameters""#,
    ];
    assert_has(&ili9341_codegen::json(&spec), &members);
}

#[test]
fn the_manual_lists_the_keys_of_the_json() {
    let manual = include_str!("../../../docs/spec-format.md");
    let (_, section) = manual.split_once("### JSON").unwrap();
    let chip = json_of("structured");
    let panel = ili9341_spec::load("mi0283qt").unwrap().spec;
    let panel: Value = serde_json::from_str(&ili9341_codegen::json(&panel)).unwrap();
    let (layout, docs) = (
        "Command, register, layout and `reply`",
        "Top, panel, each item and field",
    );
    for (object, rows) in [
        (&chip, &["Top", docs][..]),
        (&panel["commands"][0], &["Command", layout, docs]),
        (&chip["registers"][0], &["Register", layout, docs]),
        (&chip["blocks"][0], &["Block", docs]),
        (&chip["layouts"][0], &["Layout", layout, docs]),
        (&chip["layouts"][0]["fields"][0], &["Field", docs]),
        (&panel["panel"], &["Panel", docs]),
    ] {
        let mut listed = BTreeSet::new();
        for row in rows {
            let start = format!("| {row} |");
            let keys = section.lines().find_map(|line| line.strip_prefix(&start));
            listed.extend(keys.unwrap().split('`').skip(1).step_by(2));
        }
        let keys = object.as_object().unwrap().keys().map(String::as_str);
        assert_eq!(BTreeSet::from_iter(keys), listed, "{}", rows[0]);
    }
}

#[test]
fn a_word_macro_leaves_its_name_to_a_field() {
    let text =
        "{ format: 1, chip: c, layouts: { l: { row_bits: 16, bits: ['A[7:0] A_WORD[7:0]'] } } }";
    let spec = ili9341_spec::load_str("c.yaml", text).unwrap().spec;
    assert_has(
        &ili9341_codegen::c(&spec),
        &["C_L_A_WORD_MASK 0xFF ", "C__L__A__WORD_MASK 0xFF00u"],
    );
}
