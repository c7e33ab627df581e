//! The keys as a JSON Schema, for completion in editors.

use serde_json::{Map, Value, json};

use super::{CHIP, Form, Keys, PANEL};

const NUMBER: &str = "[-+]?(0[xX][0-9a-fA-F_]+|0[bB][01_]+|[0-9a-fA-F_]+[hH]|[0-9_]+)";

/// The JSON Schema of chip and panel files, as kept in `spec/schema.json`.
///
/// It knows the keys and the form of their values. Only loading a spec finds every mistake.
pub fn json_schema() -> String {
    let mut definitions = Definitions::default();
    let kinds = [&CHIP, &PANEL].map(|keys| definitions.schema(Form::Table(keys)));
    let mut schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Spec",
        "description": "A chip or a panel.",
        "anyOf": kinds,
        "definitions": definitions.0,
    });
    // The order must not depend on whether another crate turns on `preserve_order`.
    schema.sort_all_objects();
    format!("{schema:#}\n")
}

#[derive(Default)]
struct Definitions(Map<String, Value>);

impl Definitions {
    fn schema(&mut self, form: Form) -> Value {
        match form {
            Form::Flag => json!({ "type": "boolean" }),
            Form::Text | Form::Name => {
                self.define("Text", json!({ "type": ["string", "number", "boolean"] }))
            }
            Form::Number => self.spelt("Number", "integer", NUMBER),
            Form::Range => {
                let pattern = format!("{NUMBER}( *\\.\\.= *{NUMBER})?");
                self.spelt("Range", "integer", &pattern)
            }
            Form::Amount => {
                let pattern = format!("({NUMBER}( */ *{NUMBER})?|[-+]?[0-9_]*\\.[0-9_]+)");
                self.spelt("Amount", "number", &pattern)
            }
            Form::Duration => {
                let pattern = format!("^{NUMBER} *(us|µs|ms|s)$");
                self.define("Duration", json!({ "type": "string", "pattern": pattern }))
            }
            Form::Row => {
                let examples = ["0 0 0 RTNA[4:0]", "32 * X X RED[5:0]", "MODE[3:0][1:0]"];
                self.define("Row", json!({ "type": "string", "examples": examples }))
            }
            Form::Step => self.step(),
            Form::Among(numbers) => json!({ "enum": numbers }),
            Form::Word(word) => json!({ "const": word }),
            Form::Choice(words) => json!({ "enum": words.words() }),
            Form::List(item) => json!({ "type": "array", "items": self.schema(*item) }),
            Form::Tuple(length, item) => {
                let items = self.schema(*item);
                json!({ "type": "array", "items": items, "minItems": length, "maxItems": length })
            }
            Form::OneOrMany(item) => {
                json!({ "anyOf": [self.schema(*item), self.schema(Form::List(item))] })
            }
            Form::Map(value) => {
                json!({ "type": "object", "additionalProperties": self.nullable(*value) })
            }
            Form::MapOf(words, value) => {
                let value = self.nullable(*value);
                let words = words.words().into_iter();
                closed(words.map(|word| (word.into(), value.clone())).collect())
            }
            Form::Either(forms) => {
                let forms: Vec<_> = forms.iter().map(|&form| self.schema(form)).collect();
                json!({ "anyOf": forms })
            }
            Form::Changes(keys) => self.table(keys),
            Form::Table(keys) => {
                let mut rules = vec![self.table(keys)];
                for key in keys
                    .all()
                    .filter(|key| key.is_required || !key.alternatives.is_empty())
                {
                    let names = [&key.name].into_iter().chain(key.alternatives);
                    let any: Vec<_> = names.map(|name| json!({ "required": [name] })).collect();
                    rules.push(json!({ "anyOf": any }));
                }
                json!({ "allOf": rules })
            }
        }
    }

    /// `null` takes an inherited key away.
    fn nullable(&mut self, form: Form) -> Value {
        let mut schema = self.schema(form);
        let nothing = json!({ "type": "null" });
        match schema.get_mut("anyOf").and_then(Value::as_array_mut) {
            Some(choices) => choices.push(nothing),
            None => schema = json!({ "anyOf": [schema, nothing] }),
        }
        schema
    }

    fn table(&mut self, keys: &Keys) -> Value {
        let mut properties = Map::new();
        for key in keys.all() {
            let mut schema = self.nullable(key.form);
            schema["description"] = key.meaning.into();
            properties.insert(key.name.into(), schema);
        }
        self.define(keys.name, closed(properties))
    }

    /// The keys of a step's map are mostly the chip's own names.
    fn step(&mut self) -> Value {
        let fields = json!({ "type": ["object", "null"] });
        let step = json!({
            "type": ["string", "object"],
            "examples": ["wait", "inherited", "sleep_out", "display_on"],
            "properties": {
                "raw": { "anyOf": [self.schema(Form::List(&Form::Number)), fields] },
                "delay": { "anyOf": [self.schema(Form::Duration), fields] },
                "note": self.nullable(Form::OneOrMany(&Form::Text)),
            },
            "additionalProperties": fields,
        });
        self.define("Step", step)
    }

    /// A value of the JSON type `kind`, or a text that matches `pattern`.
    fn spelt(&mut self, name: &str, kind: &str, pattern: &str) -> Value {
        let schema = json!({ "type": [kind, "string"], "pattern": format!("^{pattern}$") });
        self.define(name, schema)
    }

    /// A reference to `schema`.
    fn define(&mut self, name: &str, schema: Value) -> Value {
        self.0.insert(name.into(), schema);
        json!({ "$ref": format!("#/definitions/{name}") })
    }
}

fn closed(properties: Map<String, Value>) -> Value {
    json!({ "type": "object", "properties": properties, "additionalProperties": false })
}
