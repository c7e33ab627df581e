//! Amounts as people write them: `4.6 V` for a spec's `4600mV`.

/// Each unit of the specs, and the larger ones for it in steps of a thousand.
const UNITS: [&[&str]; 4] = [
    &["uV", "mV", "V"],
    &["nA", "uA", "mA", "A"],
    &["Hz", "kHz", "MHz"],
    &["ns", "us", "ms"],
];

/// `text` with each amount in the largest unit that keeps it at 1 or more.
pub(crate) fn scaled(text: &str) -> String {
    let (mut out, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        out.push_str(&rest[..start]);
        rest = &rest[start..];
        let is_within_word = out.ends_with(|c: char| c.is_ascii_alphanumeric() || "._".contains(c));
        let (number, after) = split_while(rest, char::is_ascii_digit);
        let unspaced = after.strip_prefix(' ').unwrap_or(after);
        let (unit, beyond) = split_while(unspaced, char::is_ascii_alphanumeric);
        let scaled = amount(number, unit).filter(|_| !is_within_word);
        let (spelled, next) = scaled.map_or((number.into(), after), |it| (it, beyond));
        out.push_str(&spelled);
        rest = next;
    }
    out + rest
}

fn split_while(text: &str, is_wanted: fn(&char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !is_wanted(&c)).unwrap_or(text.len()))
}

fn amount(number: &str, unit: &str) -> Option<String> {
    let ladder = UNITS
        .iter()
        .find_map(|all| Some(&all[all.iter().position(|it| *it == unit)?..]))?;
    let number: u64 = number.parse().ok()?;
    let steps = (number.checked_ilog(1000).unwrap_or(0) as usize).min(ladder.len() - 1);
    // Times keep the spelling of listings and panel files.
    let number = number as f64 / 1000_f64.powi(steps as i32);
    (steps > 0 || !unit.ends_with('s')).then(|| format!("{number} {}", ladder[steps]))
}
