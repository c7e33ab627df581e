//! `schema.json` agrees with the loader.

use std::{collections::BTreeSet, fs};

use serde_json::Value;

use crate::support::{chip, command, field, load, panel};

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

/// The keys of each map that the schema defines, by its name there.
pub(crate) fn tables() -> Vec<(String, BTreeSet<String>)> {
    let schema: Value = serde_json::from_str(SCHEMA).unwrap();
    let definitions = schema["definitions"].as_object().unwrap().iter();
    let keys = |definition: &Value| {
        Some(
            definition["properties"]
                .as_object()?
                .keys()
                .cloned()
                .collect(),
        )
    };
    definitions
        .filter_map(|(name, definition)| Some((name.clone(), keys(definition)?)))
        .collect()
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

#[test]
fn it_has_the_keys_that_the_loader_has() {
    let stray = "{ zzzzzz: 1 }";
    for (name, keys) in tables() {
        let text = match name.as_str() {
            "Chip" => chip("zzzzzz: 1"),
            "Panel" => panel("zzzzzz: 1"),
            "Command" | "Register" | "Layout" | "Enum" | "Constant" => {
                chip(&format!("{}s: {{ a: {stray} }}", name.to_lowercase()))
            }
            "Repeat" => chip(&format!(
                "registers: {{ a: {{ address: 0, bits: ['V[7:0]'], repeat: {stray} }} }}"
            )),
            "Field" => field(stray),
            "Quantity" => field(&format!("{{ quantity: {stray} }}")),
            "Value" => field(&format!("{{ enum: {{ a: {stray} }} }}")),
            "Display" => chip(&format!("display: {stray}")),
            "Formats" => chip("display: { formats: { zzzzzz: rgb565 } }"),
            "ReadIndex" => chip(&format!("display: {{ read_index: {stray} }}")),
            "Identity" | "FrameRate" | "DeepStandby" | "NvMemory" => {
                let key = ili9341_spec::names::snake_case(&name);
                chip(&format!("display: {{ {key}: {stray} }}"))
            }
            "CommandSet" => chip(&format!("display: {{ command_sets: {{ a: {stray} }} }}")),
            "Wait" => command(&format!("wait: {{ any: {stray} }}")),
            "Released" => chip(&format!("released: {stray}")),
            "Glass" => panel(&format!("glass: {stray}")),
            "Bus" => chip(&format!("bus: {stray}")),
            "I2c" | "Spi" => chip(&format!("bus: {{ {}: {stray} }}", name.to_lowercase())),
            "Step" => continue,
            _ => panic!("no case for {name}"),
        };
        let errors = load(&text).unwrap_err();
        let choices = errors
            .iter()
            .next()
            .unwrap()
            .help()
            .unwrap()
            .split('`')
            .skip(1)
            .step_by(2);
        assert_eq!(
            choices.map(str::to_owned).collect::<BTreeSet<_>>(),
            keys,
            "{name}"
        );
    }
}
