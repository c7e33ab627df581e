//! The format as a JSON Schema, for completion in editors.
//!
//! These types only describe a file: the loader reads its own tree, to go on after an error. Their
//! doc comments are what an editor shows. A test holds their keys against the loader's.
#![expect(dead_code, reason = "only the derived schemas are used")]

mod abilities;
mod chip;
mod panel;
mod values;

use schemars::{JsonSchema, generate::SchemaSettings};

use self::{chip::Chip, panel::Panel};

/// The JSON Schema of chip and panel files, as kept in `spec/schema.json`.
///
/// It knows the keys and the form of their values. Only loading a spec finds every mistake.
pub fn json_schema() -> String {
    let schema = SchemaSettings::draft07()
        .into_generator()
        .into_root_schema_for::<Spec>();
    let mut value = schema.to_value();
    // The order must not depend on whether another crate turns on `preserve_order`.
    value.sort_all_objects();
    format!("{value:#}\n")
}

/// A chip or a panel.
#[derive(JsonSchema)]
#[schemars(untagged)]
enum Spec {
    Chip(Box<Chip>),
    Panel(Panel),
}
