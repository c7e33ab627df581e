//! Tables in which a named tag starts each record, such as `WRITE_C8_D8, 0x3A, 0x55`.

use super::element::{Element, Item, Reading, command};
use crate::input::code::words::Words;

const COMMAND: &str = "cmd command c+8 reg opcode";
const COUNT: &str = "0 1 2 3 4 5 6 zero one two three four only bare alone plain byte word";
/// A name of only these words is a tag, and no opcode.
const TAG: &str = "cmd command commands c d reg opcode op tag t k seq script init lcd tft write send with and \
    no only bare alone plain zero one two three four n byte bytes word data dat arg args param params \
    begin start end of list table done stop delay wait pause sleep ms us multi var";

pub(crate) fn reading(elements: &[Element]) -> Option<Reading> {
    if elements[0].value() == Some(-1) {
        return fbtft(elements);
    }
    let family = |element: &Element| match element {
        Element::Number(_, family) => *family,
        _ => None,
    };
    let is_large =
        |element: &Element| family(element) == family(&elements[0]) && element.value() >= Some(16);
    let own = family(&elements[0]).filter(|_| !elements.iter().any(is_large));
    let is_tag = |it: &Element| {
        own.is_some() && family(it) == own || it.name().is_some() && it.words().only(TAG)
    };
    is_tag(&elements[0]).then_some(())?;
    let (mut items, mut has_ended) = (Vec::new(), false);
    for record in elements.chunk_by(|_, next| !is_tag(next)) {
        let (tag, rest) = record.split_first()?;
        let words = tag.words();
        match rest {
            _ if has_ended => return None,
            [] if words.has("begin start end+write") => {}
            [] | [_] if tag.marks_end() => has_ended = true,
            [amount] if tag.marks_pause() || words.has("sleep nap") => {
                items.push(tag.pause(amount)?)
            }
            _ if words.has("c+16 command+16 command+bytes") => return None,
            [opcode, rest @ ..]
                if words.has(COMMAND) || words.has(COUNT) && !words.has("data dat") =>
            {
                items.extend(command(opcode, parameters(&words, rest)?)?);
            }
            _ if words.has("data dat write+bytes") => {
                let bytes = parameters(&words, rest)?.iter();
                items.extend(bytes.cloned().map(Item::Parameter));
            }
            _ => return None,
        }
    }
    let format = "records that each start with a tag, whose name says what follows".into();
    Some(Reading { format, items })
}

/// The parameters among `rest`, if they are as many as the tag's name says.
fn parameters<'e>(tag: &Words, rest: &'e [Element]) -> Option<&'e [Element]> {
    let numbers = ["zero only bare alone no", "one", "two", "three", "four"];
    let spelled = numbers.iter().position(|it| tag.has(it));
    let last_number = tag.0.iter().rev().find_map(|it| it.parse::<usize>().ok());
    let expected = match last_number {
        _ if tag.has("d+8 data+8") => Some(1),
        _ if tag.has("d+16 data+16") => Some(2),
        Some(8) if tag.has("c+8 command+8 cmd+8") => (!tag.has("bytes")).then_some(0),
        number => spelled.or(number),
    };
    match (expected, rest) {
        (Some(count), _) => (count == rest.len()).then_some(rest),
        (None, [count, rest @ ..]) if count.count() == Some(rest.len()) => Some(rest),
        (None, _) => (!tag.has("bytes n multi var args params")).then_some(rest),
    }
}

/// Linux's fbtft: -1 before a command, -2 before a pause, and -3 at the end.
fn fbtft(elements: &[Element]) -> Option<Reading> {
    let (end, body) = elements.split_last()?;
    let mut items = Vec::new();
    for record in body.chunk_by(|_, next| next.value().is_none_or(|it| it >= 0)) {
        match (record[0].value()?, &record[1..]) {
            (-1, [opcode, parameters @ ..]) => items.extend(command(opcode, parameters)?),
            (-2, [amount]) => items.push(record[0].pause(amount)?),
            _ => return None,
        }
    }
    let format = "an fbtft sequence".into();
    (end.value() == Some(-3)).then_some(Reading { format, items })
}
