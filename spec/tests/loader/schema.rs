//! `schema.json` agrees with the loader.

use std::fs;

use crate::support::{chip, command, field, panel};

const SCHEMA: &str = include_str!("../../schema.json");

fn validator() -> impl Fn(&str) -> Result<(), String> {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler
        .add_resource("urn:spec", serde_json::from_str(SCHEMA).unwrap())
        .unwrap();
    let index = compiler.compile("urn:spec", &mut schemas).unwrap();
    move |text| {
        let yaml: serde_yaml::Value = serde_yaml::from_str(text).unwrap();
        let json = serde_json::to_value(yaml).unwrap();
        schemas
            .validate(&json, index)
            .map_err(|error| format!("{error:#}"))
    }
}

#[test]
#[cfg(feature = "schema")]
fn the_file_is_current() {
    assert!(
        ili9341_spec::json_schema().lines().eq(SCHEMA.lines()),
        "run `cargo xtask codegen`"
    );
}

#[test]
fn it_accepts_the_built_in_specs_and_the_fixtures() {
    let validate = validator();
    for folder in [
        "chips",
        "panels",
        "tests/fixtures/format-1",
        "tests/fixtures/kinds",
    ] {
        for entry in fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap() {
            let path = entry.unwrap().path();
            if let Err(error) = validate(&fs::read_to_string(&path).unwrap()) {
                panic!("{}: {error}", path.display());
            }
        }
    }
}

#[test]
fn it_refuses_common_slips() {
    let validate = validator();
    for text in [
        chip("").replace("format: 1", "format: 2"),
        chip("commands: { glow: { doc: No opcode. } }"),
        command("wirte: pixels"),
        command("wait: { any: 5 }"),
        field("{ range: 0..8 }"),
        chip("row_bits: 12"),
        chip("byte_order: le"),
        panel("glass: { color_order: grb }"),
    ] {
        assert!(validate(&text).is_err(), "{text}");
    }
}
