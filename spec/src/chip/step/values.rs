//! What a step gives a field: a number, a truth value, an enum's name or an amount with its unit.

use crate::{
    chip::{contains, describe},
    diagnostics::{Report, every},
    model::{Field, Fraction, Quantity},
    syntax::{Entry, Node, parse_fraction, parse_number},
};

/// A legal code for each element of the field.
pub(crate) fn read(field: &Field, entry: &Entry, report: &mut Report) -> Option<Vec<i64>> {
    if field.repeat.is_none() {
        return Some(vec![code(field, &entry.value, report)?]);
    }
    let nodes = entry
        .value
        .list(&format!("a list of {} values", field.count()), report)?;
    let codes = every(nodes.iter().map(|node| code(field, node, report)));
    if nodes.len() != field.count() {
        let message = format!(
            "`{}` takes {} values, not {}",
            entry.key,
            field.count(),
            nodes.len()
        );
        return report.error(&entry.span, message).fail();
    }
    codes
}

pub(crate) fn code(field: &Field, node: &Node, report: &mut Report) -> Option<i64> {
    let text = node.as_str().filter(|text| !text.is_empty());
    let text = text.or_else(|| node.expected(&format!("a value for `{}`", field.name), report))?;
    let variants = field
        .enumeration
        .as_ref()
        .map_or(&[][..], |found| &found.variants);
    if let Some(variant) = variants.iter().find(|variant| variant.name == text) {
        return Some(variant.code.into());
    }
    if let Some(named) = field.names.iter().find(|named| named.name == text) {
        return Some(named.code);
    }
    if let Some(quantity) = &field.quantity {
        let amount = text.strip_suffix(&quantity.unit).map(str::trim_end);
        let is_amount = |it: &&str| parse_number(it).is_some() || parse_fraction(it).is_some();
        if let Some(amount) = amount.filter(is_amount) {
            return code_of_amount(quantity, node.fraction_at(amount, report)?, node, report);
        }
    }
    // Where names are numbers, another number is more likely a wrong name than a code.
    let numbered = variants
        .iter()
        .any(|variant| variant.name.parse::<i64>().is_ok());
    let truth = ["false", "true"]
        .iter()
        .position(|word| word.eq_ignore_ascii_case(text));
    let code = match truth {
        Some(bit) if field.width == 1 && !field.signed && variants.is_empty() => bit as i64,
        _ if parse_number(text).is_some() && !numbered => node.number_at(text, report)?,
        _ => {
            let error = report.error(
                &node.span,
                format!("`{text}` is not a value of `{}`", field.name),
            );
            if !variants.is_empty() {
                error.suggest(text, variants.iter().map(|variant| variant.name.as_str()));
            } else if !field.names.is_empty() {
                error.suggest(text, field.names.iter().map(|named| named.name.as_str()));
            } else if let Some(Quantity { unit, .. }) = &field.quantity {
                error.help(format!(
                    "write a code, or a whole number followed by `{unit}`"
                ));
            } else if field.width == 1 && !field.signed {
                error.help("write `true` or `false`");
            } else {
                error.help(format!("write a number within {}", describe(&field.legal)));
            }
            return None;
        }
    };
    if contains(&field.prohibited, code) {
        let (name, legal) = (&field.name, describe(&field.legal));
        let message = format!("the datasheet forbids {code} for `{name}`, and allows only {legal}");
        report
            .warning(&node.span, message)
            .help("the value is sent as it is written");
    } else if !contains(&field.legal, code) {
        let message = format!(
            "`{}` cannot be {code}, only {}",
            field.name,
            describe(&field.legal)
        );
        let help = match &field.quantity {
            Some(Quantity { unit, .. }) => {
                format!("a bare number is a code; an amount ends in `{unit}`")
            }
            None => {
                "to send a value outside the datasheet, give the bytes as `{ raw: [...] }`".into()
            }
        };
        return report.error(&node.span, message).help(help).fail();
    }
    Some(code)
}

fn code_of_amount(
    quantity: &Quantity,
    amount: Fraction,
    node: &Node,
    report: &mut Report,
) -> Option<i64> {
    // Both sides are counted in the parts of the scale, times the amount's denominator.
    let denominator = i128::from(amount.denominator);
    let wanted = i128::from(amount.numerator) * i128::from(quantity.divisor);
    let candidates = quantity.pieces().into_iter().flat_map(|piece| {
        let near = (wanted / denominator - i128::from(piece.zero)).checked_div(piece.step.into());
        let (low, high) = ((*piece.codes.start()).into(), (*piece.codes.end()).into());
        let around = near.map_or([low; 3], |near| [near - 1, near, near + 1]);
        around
            .map(|code| code.clamp(low, high) as i64)
            .map(|code| (code, piece.at(code)))
    });
    let distance = |parts: i64| (i128::from(parts) * denominator).abs_diff(wanted);
    let (code, nearest) = candidates.min_by_key(|it| distance(it.1))?;
    if distance(nearest) == 0 {
        return Some(code);
    }
    let nearest = quantity.in_units(nearest);
    let Quantity { name, unit, .. } = quantity;
    let error = report.error(&node.span, format!("no code makes `{name}` {amount}{unit}"));
    error
        .help(format!("the nearest is `{nearest}{unit}`"))
        .fail()
}
