//! How datasheets spell numbers, ranges of bits, access and unused bits.

use crate::{draft::Access, text::quoted};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    Binary = 2,
    Decimal = 10,
    Hex = 16,
}

fn digits(text: &str, base: Base) -> Option<u64> {
    let text = text.replace([' ', '_'], "");
    let number = u64::from_str_radix(&text, base as u32).ok();
    number.filter(|_| !text.starts_with('+'))
}

/// A number that says that it is hex: `0x2A`, `2Ah`, `$2A` or `8'h2A`.
pub(super) fn marked_hex(text: &str) -> Option<u64> {
    let prefixed = ["0x", "0X", "$"]
        .iter()
        .find_map(|mark| text.strip_prefix(mark));
    let sized = text.split_once("'h").map(|(_, rest)| rest);
    // `FFFh`, but not a word such as `each` or `EACH`.
    let is_code = |rest: &&str| {
        let is_set_off = text.ends_with('h') && !rest.contains(char::is_lowercase);
        is_set_off || rest.starts_with(char::is_numeric) || rest.len() == 2
    };
    let suffixed = text.strip_suffix(['h', 'H']).filter(is_code);
    digits(prefixed.or(sized).or(suffixed)?, Base::Hex)
}

/// A number that says which base it is in.
fn marked(text: &str) -> Option<u64> {
    let binary = [
        text.strip_suffix('b'),
        text.strip_prefix("0b"),
        text.strip_prefix('b'),
        text.split_once("'b").map(|(_, rest)| rest),
    ];
    let mut binary = binary.into_iter().flatten();
    marked_hex(text)
        .or_else(|| binary.find_map(|rest| digits(rest, Base::Binary)))
        .or_else(|| digits(text.split_once("'d")?.1, Base::Decimal))
}

pub(super) fn is_number(text: &str) -> bool {
    marked(text).or(digits(text, Base::Decimal)).is_some()
}

/// Whether it is two or four digits that can only be hex, as `1A` is.
pub(super) fn is_bare_hex(text: &str) -> bool {
    matches!(text.len(), 2 | 4) && !is_number(text) && digits(text, Base::Hex).is_some()
}

/// A number of at most `width` bits. `base` is that of its column, if known.
pub(super) fn number(text: &str, base: Option<Base>, width: u32) -> Result<u64, String> {
    let fits = |number: &u64| number.checked_shr(width).unwrap_or(0) == 0;

    let bare = bare(text).trim_matches(['(', ')', '\'', '*']);
    let has_every_bit = bare.chars().filter(char::is_ascii_digit).count() == width as usize;
    let by_bit = digits(bare, Base::Binary).filter(|_| has_every_bit);
    let by_column = base.and_then(|base| digits(bare, base));
    // In a column of hex, `1b` is 1Bh only where that fits.
    let settled = by_bit.or(by_column.filter(fits)).or(marked(bare));
    let mut readings: Vec<_> = match settled.or(by_column) {
        Some(number) => vec![number],
        None => [Base::Decimal, Base::Hex]
            .iter()
            .filter_map(|&base| digits(bare, base))
            .collect(),
    };
    if readings.is_empty() {
        return Err(format!("{} is not a number", quoted(text)));
    }
    readings.retain(fits);
    readings.dedup();
    match readings[..] {
        [number] => Ok(number),
        [] => Err(format!("{} does not fit {width} bits", quoted(text))),
        _ => Err(format!(
            "{} could be decimal or hex; add `(hex)` or `(dec)` to its heading",
            quoted(text)
        )),
    }
}

/// The highest and lowest bit of `7`, `7:4`, `[7..4]`, `D7-D4` or `Bits 4 to 7`.
pub(super) fn bit_range(text: &str) -> Option<(u32, u32)> {
    let mut text = text.to_lowercase();
    for word in ["bits", "bit", "db", "d", "b", " "] {
        text = text.replace(word, "");
    }
    let text = text.trim_matches(['[', ']', '<', '>', '(', ')', '\'']);
    let text = text
        .replace("to", ":")
        .replace("...", ":")
        .replace("..", ":");
    let ends = text.split([':', '-', '–', '—', '−', '~', '…']);
    let ends: Option<Vec<u8>> = ends.take(4).map(|end| end.parse().ok()).collect();
    match ends?[..] {
        [bit] => Some((bit.into(), bit.into())),
        // A spreadsheet takes `7:4` for a time, and saves `07:04:00`.
        [one, other] | [one, other, 0] => Some((one.max(other).into(), one.min(other).into())),
        _ => None,
    }
}

/// A name, and the bits after it in `GAIN[1:0]`, `GAIN<1:0>` or `GAIN(1:0)`.
pub(super) fn name_and_bits(text: &str) -> (&str, Option<(u32, u32)>) {
    let (name, brackets) = text.split_at(text.rfind(['[', '<', '(']).unwrap_or(0));
    // `(1)` points to a footnote, and `(0 to 59)` gives values.
    let is_remark = brackets.starts_with('(') && !brackets.contains(':');
    match bit_range(brackets).filter(|_| text.ends_with([']', '>', ')']) && !is_remark) {
        Some(bits) => (name.trim_end(), Some(bits)),
        None => (text, None),
    }
}

/// Without a remark or a footnote in brackets.
pub(super) fn bare(text: &str) -> &str {
    let start = text.split(['(', '[']).next().unwrap_or(text).trim_end();
    if start.is_empty() { text } else { start }
}

fn letters(text: &str) -> String {
    let mut letters = text.to_lowercase();
    letters.retain(char::is_alphanumeric);
    letters
}

pub(super) fn access(text: &str) -> Option<Access> {
    Some(match letters(bare(text)).as_str() {
        "rw" | "wr" | "readwrite" | "readandwrite" => Access::ReadWrite,
        "r" | "ro" | "read" | "readonly" => Access::ReadOnly,
        "w" | "wo" | "write" | "writeonly" => Access::WriteOnly,
        "w1c" | "rw1c" | "rcw1" | "write1toclear" => Access::WriteOneToClear,
        "w0c" | "rw0c" | "rcw0" | "write0toclear" => Access::WriteZeroToClear,
        "rc" | "cor" | "rcr" | "readtoclear" | "clearonread" => Access::ReadToClear,
        _ => return None,
    })
}

/// Whether it is a dash or the like, in place of a value.
pub(super) fn is_blank(text: &str) -> bool {
    let letters = letters(text);
    let unknown = ["na", "undefined", "unknown", "none", "u", "output"];
    letters
        .trim_start_matches("0x")
        .trim_end_matches(['h', 'b'])
        .chars()
        .all(|letter| letter == 'x')
        && !is_number(text)
        && !is_bare_hex(text)
        || unknown.contains(&letters.as_str())
}

/// Whether it stands for bits that have no use.
pub(super) fn is_unused(name: &str) -> bool {
    const WORDS: &str = "reserved reserve rsvd rsv rfu unused notused unimplemented dontcare";
    let letters = letters(bare(name));
    let is_dash = !name.is_empty() && name.chars().all(|character| "-–—−_".contains(character));
    is_dash
        || name.eq_ignore_ascii_case("n/a")
        || is_one_of(letters.trim_end_matches(char::is_numeric), WORDS)
}

fn is_one_of(word: &str, words: &str) -> bool {
    words
        .split(' ')
        .any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether it starts another table, as `Table 8-8. Ranges` does.
pub(super) fn is_caption(text: &str) -> bool {
    let text = text.to_lowercase();
    let rest = text.strip_prefix("table ").unwrap_or_default();
    rest.starts_with(char::is_numeric) && !rest.contains("cont")
}

/// The name and the address in a title such as `Table 9. CONFIG Register (Address = 01h)`.
pub(super) fn title(text: &str) -> Option<(String, u32)> {
    const CUES: &str = "register reg address addr offset";
    const FILLERS: &str = "table field fields bit bits description descriptions continued";
    let (mut name, mut address) = (Vec::new(), None);
    let (mut depth, mut has_cue, mut is_reset, mut has_name) = (0_usize, false, false, false);
    for part in
        text.split_inclusive(|character: char| !character.is_alphanumeric() && character != '_')
    {
        let word = part.trim_end_matches(|character: char| !character.is_alphanumeric());
        if let Some(number) = marked_hex(word).filter(|_| address.is_none() && !is_reset) {
            address = u32::try_from(number).ok();
            has_cue |= depth > 0;
            has_name = !name.is_empty();
        } else if part.eq_ignore_ascii_case("name:") {
            (name, has_name) = (Vec::new(), false);
        } else if is_one_of(word, CUES) {
            (has_cue, is_reset) = (true, false);
        } else {
            is_reset |= is_one_of(word, "reset default");
            has_name |= word.is_empty() && part != " " && depth == 0 && !name.is_empty();
            if depth == 0
                && !has_name
                && word.contains(char::is_alphabetic)
                && !is_one_of(word, FILLERS)
            {
                name.push(word);
            }
        }
        if part.ends_with(['(', '[']) {
            (depth, is_reset) = (depth + 1, false);
        }
        depth = depth.saturating_sub(usize::from(part.ends_with([')', ']'])));
    }
    // Anything else is a sentence that mentions a number.
    let is_capital =
        matches!(name[..], [word] if !word.contains(char::is_lowercase) && access(word).is_none());
    (has_cue && name.len() <= 6 || is_capital).then_some((name.join(" "), address?))
}
