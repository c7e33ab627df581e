//! One JSON object, with a line for each command and finding. `docs/tool.md` lists the keys.

use std::io::{self, Write};

use serde::Serialize;

use super::form::Report;
use crate::{Entry, Finding, Outcome, Place, Sent, Target, input::Bus, reading::Reading};

/// The report for programs.
#[derive(Debug, Default)]
pub struct Json {
    started: bool,
    /// Whether the reset pin has risen since the last command.
    was_reset: bool,
}

#[derive(Serialize)]
struct Command<'a> {
    opcode: u32,
    name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    copy: Option<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    is_register_read: bool,
    parameters: &'a [u8],
    #[serde(skip_serializing_if = "Option::is_none")]
    partly_known: Option<Vec<Option<u8>>>,
    length: u64,
    pixels: Option<u64>,
    reply: &'a [u8],
    fields: Vec<Field<'a>>,
    place: String,
    line: Option<u64>,
    time_ns: Option<i64>,
    after_reset: bool,
}

#[derive(Serialize)]
struct Field<'a> {
    name: String,
    code: Code<'a>,
    variant: Option<&'a str>,
    amount: Option<i64>,
    unit: Option<&'a str>,
    legal: bool,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Code<'a> {
    One(i64),
    Array(&'a [i64]),
}

fn line(place: Place) -> Option<u64> {
    match place {
        Place::Line(line) => Some(line),
        _ => None,
    }
}

fn command<'a>(sent: &'a Sent<'a>, after_reset: bool) -> Command<'a> {
    let known = sent.unknown.first().copied();
    Command {
        opcode: sent.address,
        name: sent.name,
        copy: sent.copy,
        is_register_read: sent.is_register_read,
        parameters: &sent.data.kept[..known.unwrap_or(sent.data.kept.len())],
        partly_known: (!sent.unknown.is_empty()).then(|| sent.parameters().collect()),
        length: sent.data.length,
        pixels: sent.pixels.and_then(|it| it.count(sent.data.length)),
        reply: &sent.reply.kept,
        fields: sent.readings.iter().map(field).collect(),
        place: sent.place.to_string(),
        line: line(sent.place),
        time_ns: sent.time,
        after_reset,
    }
}

fn field<'a>(reading: &'a Reading<'a>) -> Field<'a> {
    let (amount, unit) = reading.amount().unzip();
    Field {
        name: match reading.register {
            Some(register) => format!("{register}.{}", reading.field.name),
            None => reading.field.name.clone(),
        },
        code: reading
            .code()
            .map_or(Code::Array(&reading.codes), Code::One),
        variant: reading.variant(),
        amount,
        unit,
        legal: reading.is_legal(),
    }
}

fn found(finding: &Finding) -> serde_json::Value {
    let time = match finding.place {
        Some(Place::Time(time)) => Some(time),
        _ => None,
    };
    serde_json::json!({
        "severity": finding.severity.to_string(), "rule": finding.rule, "opcode": finding.opcode,
        "message": finding.message, "source": finding.source, "fix": finding.fix,
        "command": finding.command_index, "count": finding.count, "time_ns": time,
        "place": finding.place.map(|it| it.to_string()), "line": finding.place.and_then(line),
    })
}

const OPENING: &str = "{\n  \"commands\": [";

impl Report for Json {
    fn entry(&mut self, out: &mut dyn Write, entry: Entry<'_>) -> io::Result<()> {
        match entry {
            Entry::Command(sent) => {
                let started = std::mem::replace(&mut self.started, true);
                let mut text = Vec::with_capacity(1024);
                write!(text, "{}\n    ", if started { "," } else { OPENING })?;
                let command = command(sent, std::mem::take(&mut self.was_reset));
                serde_json::to_writer(&mut text, &command)?;
                return out.write_all(&text);
            }
            Entry::Reset(_, low) => self.was_reset |= !low,
            Entry::Delay(..) => {}
        }
        Ok(())
    }

    fn finish(
        &mut self,
        out: &mut dyn Write,
        target: &Target,
        outcome: &Outcome,
    ) -> io::Result<()> {
        let opening = if self.started { "" } else { OPENING };
        write!(out, "{opening}\n  ],\n  \"findings\": [")?;
        for (index, finding) in outcome.findings.iter().enumerate() {
            write!(out, "{}\n    ", if index == 0 { "" } else { "," })?;
            serde_json::to_writer(&mut *out, &found(finding))?;
        }
        write!(out, "\n  ]")?;
        for (key, value) in [
            ("chip", serde_json::json!(target.chip.name)),
            ("input", outcome.format.keyword().into()),
            ("bus", outcome.bus.map(Bus::keyword).into()),
            ("end_ns", outcome.end_time.into()),
            ("complete", outcome.gaps.is_empty().into()),
            ("guesses", serde_json::json!(outcome.guesses)),
        ] {
            write!(out, ",\n  \"{key}\": {value}")?;
        }
        writeln!(out, "\n}}")
    }
}
