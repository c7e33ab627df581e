//! Folds findings that have one cause into one.

use std::collections::{BTreeMap, BTreeSet};

use ili9341_spec::model::{Chip, Control, Payload};

use crate::{Finding, controls};

pub(crate) const WRONG_CHIP: &str = "wrong-chip";
pub(crate) const IGNORED: &str = "command-ignored";
pub(crate) const NEVER_CALLED: &str = "never-called";
const UNDOCUMENTED: &str = "undocumented-command";
/// The rules that a command for another chip breaks.
const MISFITS: [&str; 6] = [
    "unknown-opcode",
    "undocumented-command",
    "too-few-parameters",
    "too-many-parameters",
    "fixed-bits",
    "prohibited-value",
];

/// The opcodes that were sent, each with its last number of parameters.
pub(crate) type Usage = BTreeMap<u8, u64>;

pub(crate) fn leaves_dark(finding: &Finding) -> bool {
    matches!(&*finding.rule, "left-asleep" | "left-off")
}

/// How many of the commands a chip lacks, and how badly they fit it in all.
fn misfit(chip: &Chip, usage: &Usage) -> (usize, usize) {
    let each = usage.iter().map(|(opcode, length)| {
        let size = match chip.command_at(*opcode).map(|command| &command.payload) {
            None => return (1, 3),
            Some(Payload::None) => 0,
            Some(Payload::Write(layout)) => layout.size() as u64,
            Some(_) => *length,
        };
        // Drivers often leave out the last parameters.
        let (is_long, is_short) = (*length > size, *length < size);
        (0, 3 * usize::from(is_long) + usize::from(is_short))
    });
    each.fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1))
}

/// The built-in display chips that fit best, and how badly that is.
fn best_fits(usage: &Usage) -> (Vec<String>, usize) {
    let chips = ili9341_spec::built_in_names().filter_map(ili9341_spec::built_in_chip);
    let displays = chips.filter(|chip| chip.display.is_some());
    let scores: Vec<_> = displays.map(|it| (misfit(&it, usage).1, it)).collect();
    let best = scores.iter().map(|it| it.0).min().unwrap_or(0);
    // A chip of which a quarter of the commands are wrong does not fit.
    let fits = (scores.iter()).filter(|it| it.0 == best && 4 * best <= 3 * usage.len());
    (fits.map(|it| it.1.name.clone()).collect(), best)
}

pub(crate) fn chips_that_fit(usage: &Usage) -> Vec<String> {
    best_fits(usage).0
}

pub(crate) fn fold(mut findings: Vec<Finding>, chip: &Chip, usage: &Usage) -> Vec<Finding> {
    fold_ignored(&mut findings);
    hint_at_decimal(&mut findings, chip, usage);
    let mut findings = fold_misfits(findings, chip, usage);
    fold_undocumented(&mut findings);
    findings
}

/// Vendors' tables have dozens, which would bury every other finding.
fn fold_undocumented(findings: &mut Vec<Finding>) {
    let Some(first) = findings.iter().position(|it| it.rule == UNDOCUMENTED) else {
        return;
    };
    let others = findings.extract_if(first + 1.., |it| it.rule == UNDOCUMENTED);
    let mut opcodes: BTreeSet<_> = others.filter_map(|it| it.opcode).collect();
    opcodes.extend(findings[first].opcode);
    if opcodes.len() > 1 {
        let list: Vec<_> = opcodes.iter().map(|it| format!("{it:02X}h")).collect();
        let (count, list) = (list.len(), list.join(", "));
        findings[first].message = format!("{count} commands are in no datasheet: {list}");
        findings[first].fix = "Nothing, if the sequence is the panel maker's.".into();
    }
}

/// One state of the chip, such as a reset that never ends, makes it ignore many commands.
fn fold_ignored(findings: &mut Vec<Finding>) {
    let mut kept = Vec::<Finding>::new();
    for finding in findings.drain(..) {
        let is_twin = |it: &&mut Finding| it.rule == IGNORED && it.fix == finding.fix;
        let twin = (finding.rule == IGNORED).then(|| kept.iter_mut().find(is_twin));
        match twin.flatten() {
            Some(first) => first.count += finding.count,
            None => kept.push(finding),
        }
    }
    *findings = kept;
}

/// `29` for `0x29` is a slip that its author does not see.
fn hint_at_decimal(findings: &mut [Finding], chip: &Chip, usage: &Usage) {
    for finding in findings.iter_mut().filter(|it| leaves_dark(it)) {
        let control = match &*finding.rule {
            "left-off" => Control::DisplayOn,
            _ => Control::Awake,
        };
        let digits = controls::command(chip, control)
            .filter(|it| !usage.contains_key(&it.opcode))
            .and_then(|it| format!("{:X}", it.opcode).parse::<u8>().ok());
        if let Some(sent) = digits.filter(|it| usage.contains_key(it)) {
            finding.fix += &format!(
                " The input sends {sent:02X}h, which is {sent} in decimal; perhaps 0x is missing."
            );
        }
    }
}

fn fold_misfits(mut findings: Vec<Finding>, chip: &Chip, usage: &Usage) -> Vec<Finding> {
    let (unknown, score) = misfit(chip, usage);
    if unknown < 2 || chip.display.is_none() {
        return findings;
    }
    let (others, best) = best_fits(usage);
    if others.is_empty() || 2 * best + 6 > score {
        return findings;
    }
    let is_misfit = |it: &mut Finding| MISFITS.contains(&&*it.rule);
    let folded: Vec<_> = findings.extract_if(.., is_misfit).collect();
    let opcodes = usage.keys().filter(|it| chip.command_at(**it).is_none());
    let opcodes: Vec<_> = opcodes.map(|it| format!("{it:02X}h")).collect();
    let (better, own, opcodes) = (others.join(" or "), &chip.name, opcodes.join(", "));
    let message = format!("the commands fit {better} better than {own}, which lacks {opcodes}");
    let best = &others[0];
    let fix = format!(
        "If the module has that chip, decode with --chip {best}. If it has {own}, use init code for that."
    );
    let mut finding = Finding::warning(WRONG_CHIP, message, fix);
    for misfit in folded {
        finding.severity = finding.severity.max(misfit.severity);
        let unknown = misfit.place.filter(|_| misfit.rule == MISFITS[0]);
        finding.place = finding.place.or(unknown);
    }
    findings.insert(0, finding);
    findings
}
