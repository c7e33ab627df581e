//! Splits CSV, TSV or Markdown into cells.

use crate::{
    Problem,
    text::{Lines, one_line},
};

/// One row of the file.
pub(super) struct Record {
    pub(super) line: usize,
    pub(super) cells: Vec<String>,
    /// Whether a quote that was never closed has taken in the lines below.
    has_stray_quote: bool,
}

/// The file as each separator would split it.
pub(super) fn readings(text: &str) -> impl Iterator<Item = Vec<Record>> {
    let separators = ['|', '\t', ',', ';'].into_iter();
    let used = separators.filter(|&separator| text.contains(separator));
    used.map(|separator| match separator {
        '|' => markdown(text),
        _ => separated(text, separator),
    })
}

pub(super) fn check_quotes(records: &[Record]) -> Result<(), Problem> {
    match records.iter().find(|record| record.has_stray_quote) {
        Some(record) => Err(Problem::new(
            record.line,
            "a quote in this row is not closed",
        )),
        None => Ok(()),
    }
}

fn separated(text: &str, separator: char) -> Vec<Record> {
    let lines = Lines::of(text);
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator as u8)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut records, mut record, mut start) = (Vec::new(), csv::StringRecord::new(), 0);
    // Text in memory, in rows of any length, cannot fail to be read.
    while reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let written = text[start..end].trim_start_matches('\n');
        let is_unbalanced = written.matches('"').count() % 2 == 1;
        let swallows = |cell: &str| cell.contains('\n') && (is_unbalanced || cell.contains('\t'));
        records.push(Record {
            line: lines.at(end - written.len()),
            cells: record.iter().map(one_line).collect(),
            has_stray_quote: record.iter().any(swallows),
        });
        start = end;
    }
    records
}

fn markdown(text: &str) -> Vec<Record> {
    let is_rule = |line: &str| {
        line.contains("--") && line.chars().all(|character| "|-:+ \t".contains(character))
    };
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !is_rule(line));
    let record = |(line, text): (usize, &str)| {
        let text = text.trim();
        let row = text.strip_prefix('|');
        let row = row.unwrap_or(text.trim_start_matches('#'));
        Record {
            line,
            cells: markdown_cells(row),
            has_stray_quote: false,
        }
    };
    lines.map(record).collect()
}

fn markdown_cells(row: &str) -> Vec<String> {
    let mut row = row.to_owned();
    for tag in ["<br>", "<br/>", "<br />"] {
        row = row.replace(tag, " ");
    }
    let (mut cells, mut cell) = (Vec::new(), String::new());
    let mut characters = row.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\\' => cell.push(
                characters
                    .next_if(char::is_ascii_punctuation)
                    .unwrap_or('\\'),
            ),
            '|' => cells.push(std::mem::take(&mut cell)),
            _ => cell.push(character),
        }
    }
    cells.push(cell);
    let plain = |cell: &String| one_line(without_emphasis(cell.trim()));
    cells.iter().map(plain).collect()
}

/// Takes off the marks around a whole cell. Those inside it are the author's text.
fn without_emphasis(mut cell: &str) -> &str {
    for mark in ["**", "*", "`"] {
        let inner = cell
            .strip_prefix(mark)
            .and_then(|rest| rest.strip_suffix(mark));
        cell = inner.filter(|inner| !inner.contains(mark)).unwrap_or(cell);
    }
    cell
}
