//! The forms of a value, and the macro for maps with fixed keys.

use std::{borrow::Cow, collections::BTreeMap};

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::limits;

pub(super) type Map<T> = Option<BTreeMap<String, T>>;

macro_rules! scalars {
    ($($name:ident: $schema:tt)*) => {$(
        pub(super) struct $name;

        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!($schema)
            }
        }
    )*};
}

const NUMBER: &str = "[-+]?(0[xX][0-9a-fA-F_]+|0[bB][01_]+|[0-9a-fA-F_]+[hH]|[0-9_]+)";

scalars! {
    Format: { "const": limits::FORMAT }
    Text: { "type": ["string", "number", "boolean"] }
    Number: { "type": ["integer", "string"], "pattern": format!("^{NUMBER}$") }
    Duration: { "type": "string", "pattern": format!("^{NUMBER} *(us|µs|ms|s)$") }
    Range: { "type": ["integer", "string"], "pattern": format!("^{NUMBER}( *\\.\\.= *{NUMBER})?$") }
    Row: { "type": "string", "examples": ["0 0 0 RTNA[4:0]", "32 * X X RED[5:0]", "MODE[3:0][1:0]"] }
    Amount: { "type": ["number", "string"], "pattern": format!("^({NUMBER}( */ *{NUMBER})?|[-+]?[0-9_]*\\.[0-9_]+)$") }
    OpcodeRow: { "type": "string", "pattern": "[ \\[]", "examples": ["0 1 LINE[5:0]"] }
    AddressBits: { "enum": [8, 16, 24, 32] }
    Addressing: { "enum": ["byte", "index"] }
    RowBits: { "enum": [8, 16, 24, 32, 40, 48, 56, 64] }
    ByteOrder: { "enum": ["big", "little"] }
    Direction: { "enum": ["read", "write"] }
    Pixels: { "const": "pixels" }
    Bytes: { "const": "bytes" }
    Reads: { "const": "reads" }
    Unknown: { "const": "unknown" }
    Unchanged: { "const": "unchanged" }
    SerialRead: { "enum": ["direct", "dummy_clock", "indexed"] }
    Access: { "enum": ["read-write", "read-only", "write-only", "write-1-to-clear", "write-0-to-clear", "write-1-to-trigger"] }
    ConstantType: { "enum": ["u8", "u16", "u32"] }
    PixelFormat: { "enum": ["rgb111", "rgb444", "rgb565", "rgb666"] }
    ColorOrder: { "enum": ["rgb", "bgr"] }
    StepName: { "type": "string", "examples": ["wait", "inherited", "sleep_out", "display_on"] }
    StepFields: { "type": ["object", "null"] }
}

#[derive(JsonSchema)]
#[schemars(untagged, inline)]
pub(super) enum Either<A, B> {
    A(A),
    B(B),
}

pub(super) type OneOrMany<T> = Option<Either<T, Vec<T>>>;
pub(super) type Reset = Either<Vec<Either<Number, Unknown>>, Unknown>;

#[derive(JsonSchema)]
pub(super) struct Docs {
    /// What it is, as plain text.
    doc: Option<Text>,
    /// The document and section that it comes from.
    source: Option<Text>,
    /// Errata, and the choice made where documents disagree.
    note: OneOrMany<Text>,
    /// What no source confirms.
    unverified: Option<Text>,
}

/// Declares maps with a fixed set of keys. Those marked `+ docs` also take the keys of [`Docs`].
macro_rules! tables {
    ($($name:ident $(+ $docs:ident)? { $($fields:tt)* })*) => {$(
        #[derive(JsonSchema)]
        #[schemars(deny_unknown_fields)]
        pub(super) struct $name {
            $($fields)*
            $(#[schemars(flatten)] $docs: Docs,)?
        }
    )*};
}

pub(super) use tables;
