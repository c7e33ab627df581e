//! A chip's frame shows in the JSON, the Markdown and the C.

use ili9341_spec::model::Spec;
use serde_json::{Value, json};

const SPEC: &str = "\
format: 1
chip: radio
address_bits: 24
bus:
  i2c: { reply_wait: 1ms, checksum: { polynomial: 0x31, initial: 0xFF, every: 2 } }
  spi:
    header: 'ADDRESS[15:0] ADDRESS[20:16] 0 LENGTH[1:0]'
    write_flag: 0x04
    reply: next_transfer
    status: state
layouts:
  state: { bits: ['V[7:0]'] }
commands:
  measure: { opcode: 0x0421, opcode_bits: 16, read: ['V[7:0]'], reply_wait: 9ms, checksum: false }
";

fn spec() -> Spec {
    ili9341_spec::load_str("radio.yaml", SPEC).unwrap().spec
}

#[test]
fn in_json() {
    let chip: Value = serde_json::from_str(&ili9341_codegen::json(&spec())).unwrap();
    let (i2c, spi, command) = (
        &chip["bus"]["i2c"],
        &chip["bus"]["spi"],
        &chip["commands"][0],
    );
    let checksum = json!({
        "bits": 8, "polynomial": 0x31, "initial": 0xFF, "final_xor": 0, "reflected": false,
        "every": 2, "covers": "data", "only": null,
    });
    assert_eq!(
        (&i2c["checksum"], &i2c["reply_wait_us"]),
        (&checksum, &json!(1000))
    );
    assert_eq!(
        spi["header"]["parts"][1],
        json!({ "address_bit": 16, "header_bit": 3, "width": 5 })
    );
    assert_eq!(spi["header"]["count"], json!({ "mask": 3, "base": 0 }));
    assert_eq!(
        (&spi["status"], &spi["replies_in_next_transfer"]),
        (&json!("state"), &json!(true))
    );
    let facts = ["opcode", "opcode_bits", "reply_wait_us", "checksum"].map(|key| &command[key]);
    assert_eq!(json!(facts), json!([0x0421, 16, 9000, false]));
}

#[test]
fn in_c_and_markdown() {
    let header = ili9341_codegen::c(&spec());
    for line in [
        "BUS_I2C_CHECKSUM_POLYNOMIAL 0x31",
        "BUS_I2C_CHECKSUM_COVERS_DATA 1",
        "BUS_I2C_REPLY_WAIT_US 1000",
        "BUS_SPI_HEADER(address) ((((address) & 0xFFFFUL) << 8) | ((((address) >> 16) & 0x1FUL) << 3))",
        "BUS_SPI_HEADER_COUNT(len) (((len) - 0UL) << 0)",
        "BUS_SPI_STATUS_STATE 1",
        "MEASURE_OPCODE 0x0421",
        "MEASURE_OPCODE_BITS 16",
        "MEASURE_REPLY_WAIT_US 9000",
        "MEASURE_NO_CHECKSUM 1",
    ] {
        assert!(
            header.contains(&format!("#define RADIO_{line}\n")),
            "{line} in {header}"
        );
    }
    let page = ili9341_codegen::markdown(&spec())
        .replace('\\', "")
        .replace('\n', " ");
    for part in [
        "ADDRESS[15:0] ADDRESS[20:16] 0 LENGTH[1:0]",
        "| I2C | checksum_every | 2 |",
        "Command 0421h",
        "Its reply is ready after 9 ms.",
    ] {
        assert!(page.contains(part), "{part} in {page}");
    }
}
