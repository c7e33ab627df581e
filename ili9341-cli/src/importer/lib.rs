//! Reads a datasheet's table or a device-driver manifest, and writes a spec.
//!
//! This is the inside of `ili9341-cli import`, and has no stable API. It is a library so that it
//! can be fuzzed.

mod addresses;
mod draft;
mod manifest;
mod names;
mod print;
mod table;
mod text;
mod validate;
mod yaml;

use std::fmt;

use self::{draft::Draft, manifest::Syntax};

/// The size of the largest file that is read.
pub const MOST_BYTES: usize = 2 << 20;

/// What the file cannot say for itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options<'a> {
    /// The spec's name.
    pub chip: &'a str,
    /// Whether each register has one address, and not each byte.
    pub is_indexed: Option<bool>,
    /// Whether a table's rows are sent low byte first.
    pub is_little_endian: Option<bool>,
}

/// A valid spec, and what its reader should know.
#[derive(Debug)]
pub struct Imported {
    /// The spec, in YAML.
    pub spec: String,
    /// What it marks as `unverified`.
    pub doubts: Vec<Problem>,
    /// What it lacks.
    pub left_out: Vec<Problem>,
    /// What was assumed of the whole file.
    pub notes: Vec<Problem>,
}

/// Something wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    /// From 1; `None` if it concerns the whole file.
    pub line: Option<usize>,
    /// One line of text.
    pub message: String,
}

impl Problem {
    fn new(line: usize, message: impl Into<String>) -> Self {
        Self {
            line: Some(line),
            ..Self::of_file(message)
        }
    }

    fn of_file(message: impl Into<String>) -> Self {
        Self {
            line: None,
            message: text::one_line(&message.into()),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

/// The spec that a file's `bytes` describe. The error has the cause last, after any rows that
/// were left out on the way to it.
pub fn import(bytes: &[u8], options: Options<'_>) -> Result<Imported, Vec<Problem>> {
    let mut notes = Vec::new();
    let mut draft = read(bytes, options, &mut notes).map_err(|cause| vec![cause])?;
    let spec = write(&mut draft, options);
    draft.left_out.sort();
    let spec = match spec {
        Ok(spec) => spec,
        Err(cause) => return Err(draft.left_out.into_iter().chain([cause]).collect()),
    };
    let of_items = draft.items.into_iter().flat_map(|item| item.doubts);
    let mut doubts: Vec<_> = draft.doubts.into_iter().chain(of_items).collect();
    doubts.sort();
    doubts.dedup();
    Ok(Imported {
        spec,
        doubts,
        left_out: draft.left_out,
        notes,
    })
}

fn write(draft: &mut Draft, options: Options<'_>) -> Result<String, Problem> {
    draft.items.sort_by_key(|item| item.line);
    names::assign(draft, options.chip);
    addresses::settle(draft, options.is_indexed)?;
    validate::spec(draft, options.chip)
}

/// Tells the kind of file by its content.
fn read(bytes: &[u8], options: Options<'_>, notes: &mut Vec<Problem>) -> Result<Draft, Problem> {
    if bytes.len() > MOST_BYTES {
        return Err(Problem::of_file(format!(
            "the file is larger than {} MiB",
            MOST_BYTES >> 20
        )));
    }
    let text = text::decode(bytes, notes)?;
    if let Some(refusal) = refusal(&text) {
        return Err(Problem::of_file(refusal));
    }
    if let Some(syntax) = Syntax::of(&text) {
        if options.is_little_endian.is_some() {
            return Err(Problem::of_file(
                "a manifest has its own byte order, so drop `--byte-order`",
            ));
        }
        return manifest::read(&text, syntax);
    }
    let mut draft = table::read(&text).unwrap_or_else(|| {
        Err(Problem::of_file(
            "found no table's headings. A table has a column for each bit (`D7` to `D0`) beside \
             `Address` or `D/CX`, or the columns `Bits` and `Name`. Its cells are separated by \
             commas, semicolons, tabs or `|`",
        ))
    })?;
    for item in &mut draft.items {
        item.is_little_endian = options.is_little_endian == Some(true);
    }
    if options.is_little_endian.is_none()
        && draft.items.iter().any(|item| item.row_bits() > Some(8))
    {
        draft.assumes_byte_order = true;
        notes.push(Problem::of_file(
            "a table gives no byte order, so the spec sends high bytes first; see `--byte-order`",
        ));
    }
    Ok(draft)
}

/// Why a file of a kind that is known, but not read, is refused.
fn refusal(text: &str) -> Option<&'static str> {
    let lines = || text.lines().map(str::trim);
    let opens_block = |line: &str| {
        let keywords = [
            "register", "command", "block", "config", "device", "fieldset",
        ];
        let (first, rest) = line.split_once(' ').unwrap_or_default();
        keywords.contains(&first) && rest.ends_with('{') && !rest.starts_with([':', '='])
    };
    if text.trim_start().starts_with('<') && (text.contains("<?xml") || text.contains("<device")) {
        Some(
            "this is XML, such as SVD, which `import` does not read. For SVD, use svd2rust or chiptool",
        )
    } else if lines().any(|line| line.starts_with("format: 1"))
        && lines().any(|line| line.starts_with("chip:"))
    {
        Some("this is a spec already")
    } else if lines().any(opens_block) && Syntax::of(text).is_none() {
        Some(
            "this is device-driver's DSL, KDL or DDSL. `import` reads its 1.x manifests in YAML, JSON or TOML",
        )
    } else {
        None
    }
}
