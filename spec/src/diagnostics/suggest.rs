//! Guesses what a misspelt name was meant to be.

use crate::limits;

/// Parts of names that mean the opposite of each other.
#[rustfmt::skip]
const OPPOSITES: &[[&str; 2]] = &[
    ["on", "off"], ["in", "out"], ["en", "dis"], ["0", "1"], ["true", "false"], ["yes", "no"],
    ["high", "low"], ["hi", "lo"], ["min", "max"], ["up", "down"], ["left", "right"],
    ["top", "bottom"], ["pos", "neg"], ["plus", "minus"], ["inc", "dec"], ["ris", "fall"],
    ["read", "write"], ["rx", "tx"], ["set", "clear"], ["start", "stop"], ["start", "end"],
    ["enter", "exit"], ["open", "close"], ["first", "last"], ["fast", "slow"], ["odd", "even"],
    ["int", "ext"], ["msb", "lsb"], ["rgb", "bgr"], ["hard", "soft"], ["before", "after"],
];

/// Parts that turn a name into its opposite.
const NEGATIONS: &[&str] = &["un", "in", "de", "dis", "no", "non", "not", "re"];

/// The candidate that is a typo away from `name`, and does not mean the opposite.
pub(crate) fn closest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if name.len() > limits::NAME_LENGTH {
        return None;
    }
    let fold = |name: &str| name.to_ascii_lowercase().replace(['-', '_', ' '], "");
    let (written, name) = (name, fold(name));
    let reach = name.len().max(3) / 3;
    let distances = candidates.into_iter().filter_map(|candidate| {
        let folded = fold(candidate);
        let near = folded.len().abs_diff(name.len()) <= reach;
        let distance = near.then(|| strsim::osa_distance(&name, &folded))?;
        // Of `boost` and `BOOST`, the one in the case that was written comes first.
        let rank = || {
            (
                distance,
                strsim::osa_distance(written, candidate),
                candidate,
            )
        };
        let is_slip = distance <= reach && distance < name.len();
        let has_same_sign = written.starts_with('-') == candidate.starts_with('-');
        (is_slip && has_same_sign && !may_flip(&name, &folded, distance)).then(rank)
    });
    distances.min().map(|(.., candidate)| candidate)
}

/// Whether `name`, which is `distance` from `candidate`, may as well mean its opposite.
fn may_flip(name: &str, candidate: &str, distance: usize) -> bool {
    // `of` is as near to `on` as to `off`, but only `off` starts with it.
    let bound = distance + usize::from(!candidate.starts_with(name));
    let swapped = OPPOSITES.iter().any(|&[a, b]| {
        nearest_with(candidate, a, b, name).min(nearest_with(candidate, b, a, name)) < bound
    });
    swapped
        || NEGATIONS.iter().any(|not| {
            nearest_with(candidate, not, "", name).min(nearest_with(name, not, "", candidate))
                < distance
        })
}

/// The least distance to `other` when one `part` of `text` is replaced.
fn nearest_with(text: &str, part: &str, replacement: &str, other: &str) -> usize {
    let distances = text.match_indices(part).map(|(at, _)| {
        let changed = [&text[..at], replacement, &text[at + part.len()..]].concat();
        strsim::osa_distance(&changed, other)
    });
    distances.min().unwrap_or(usize::MAX)
}
