//! The keys of a panel file.

use std::collections::BTreeMap;

use schemars::JsonSchema;

use super::values::{
    ColorOrder, Docs, Duration, Either, Format, Number, OneOrMany, StepFields, StepName, Text,
    tables,
};

tables! {
    Panel + docs {
        /// The version of the spec format.
        format: Format,
        /// The panel's name.
        panel: Text,
        /// Another panel: a built-in name, or a path relative to this file.
        extends: Option<String>,
        /// Its controller: a built-in name, or a path relative to this file.
        chip: Option<String>,
        /// The visible columns and pages.
        size: Option<[Number; 2]>,
        /// The column and page of frame memory at which they start.
        offset: Option<[Number; 2]>,
        /// The corrections that give a true picture once `init` has run.
        glass: Option<Glass>,
        /// Whether the chip keeps a window's end when only its start is sent.
        short_window_writes: Option<bool>,
        /// How long after power-on the board may still hold the chip in reset.
        power_up_wait: Option<Duration>,
        /// The steps that set up a chip which has just been reset. `inherited` stands for the parent's.
        init: Option<Vec<Either<StepName, Step>>>,
    }
    Glass {
        /// The order of its colour filters.
        color_order: Option<ColorOrder>,
        /// Whether column 0 is on the right.
        mirror_x: Option<bool>,
        /// Whether page 0 is at the bottom.
        mirror_y: Option<bool>,
        /// Whether it needs display inversion on.
        inverted: Option<bool>,
    }
}

/// A command with its fields, raw bytes, or a pause.
#[derive(JsonSchema)]
struct Step {
    /// An opcode and its parameters.
    raw: Option<Either<Vec<Number>, StepFields>>,
    /// A pause.
    delay: Option<Either<Duration, StepFields>>,
    /// Why the step is as it is.
    note: OneOrMany<Text>,
    #[schemars(flatten)]
    command: BTreeMap<String, StepFields>,
}
