//! The verdict, a line for each command, and then the findings.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};

use super::{form::Report, units};
use crate::entry::{Bytes, Pixels};
use crate::input::{SURE_ROUTE, quote};
use crate::reading::{Hex, counted};
use crate::{Entry, Finding, Guess, Outcome, Sent, Severity, Target};

/// Bytes of a command that its line shows.
const SHOWN_BYTES: usize = 16;
const NAME_WIDTH: usize = 22;

const PLAIN: Style = Style::new();
const DIM: Style = Style::new().dimmed();
const NAME: Style = AnsiColor::Cyan.on_default();
const ODD: Style = AnsiColor::Yellow.on_default();

/// The report for people.
#[derive(Debug)]
pub struct Text {
    /// Whether to use ANSI colours.
    pub color: bool,
    /// The columns to wrap at.
    pub width: Option<usize>,
}

impl Text {
    /// Writes a finding with its source and its fix.
    pub fn finding(&self, out: &mut dyn Write, finding: &Finding) -> io::Result<()> {
        let style = self.style(hue(finding.severity));
        let place = finding.place.map(|it| format!(" {it}")).unwrap_or_default();
        let mut line = format!(
            "{style}{}[{}]{style:#}{place}: {}",
            finding.severity, finding.rule, finding.message
        );
        if finding.count > 1 {
            line += &format!(" (and {} more)", finding.count - 1);
        }
        self.paragraph(out, &units::scaled(&line), 2)?;
        if let Some(source) = &finding.source {
            self.paragraph(out, &format!("  see: {source}"), 7)?;
        }
        self.paragraph(out, &format!("  fix: {}", units::scaled(&finding.fix)), 7)
    }

    /// Writes a line, whose further parts are indented so far if it must be wrapped.
    fn paragraph(&self, out: &mut dyn Write, line: &str, indent: usize) -> io::Result<()> {
        let Some(width) = self.width.filter(|it| line.len() > *it) else {
            return writeln!(out, "{line}");
        };
        let indent = " ".repeat(indent);
        let options = textwrap::Options::new(width)
            .subsequent_indent(&indent)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        writeln!(out, "{}", textwrap::fill(line, options))
    }

    fn style(&self, style: Style) -> Style {
        if self.color { style } else { Style::new() }
    }

    fn command(&self, out: &mut dyn Write, sent: &Sent<'_>) -> io::Result<()> {
        let (name, style) = sent.name.map_or(("unknown", ODD), |name| (name, NAME));
        let (style, dim) = (self.style(style), self.style(DIM));
        let copy = sent
            .copy
            .map(|copy| format!("[{copy}]"))
            .unwrap_or_default();
        let read = " read".repeat(sent.is_register_read.into());
        let name = [name, &copy, &read].concat();
        write!(out, "{} {style}{name}{style:#}", sent.code())?;
        if sent.data.length + sent.reply.length > 0 {
            write!(out, "{:1$}", "", NAME_WIDTH.saturating_sub(name.len()))?;
        }
        if !sent.unknown.is_empty() {
            let byte = |it: Option<u8>| it.map_or("??".into(), |it| format!("{it:02X}"));
            let bytes: Vec<_> = sent.parameters().take(SHOWN_BYTES).map(byte).collect();
            return write!(out, " {dim}[{}]{dim:#} not known", bytes.join(" "));
        }
        if let Some(pixels) = sent.pixels.filter(|_| sent.data.length > 0) {
            return summary(out, pixels, &sent.data);
        }
        for (mark, bytes) in [("", &sent.data), ("reply ", &sent.reply)] {
            if bytes.length > 0 {
                write!(out, " {dim}[{mark}{}", Hex(start(bytes)))?;
                if bytes.length > SHOWN_BYTES as u64 {
                    write!(out, " ... {} bytes", bytes.length)?;
                }
                write!(out, "]{dim:#}")?;
            }
        }
        for reading in &sent.readings {
            let style = if reading.is_legal() { PLAIN } else { ODD };
            let style = self.style(style);
            let (register, dot) = reading.register.map_or(("", ""), |name| (name, "."));
            let name = &reading.field.name;
            let value = units::scaled(&reading.to_string());
            write!(out, " {register}{dot}{name}={style}{value}{style:#}")?;
        }
        Ok(())
    }
}

fn start(bytes: &Bytes) -> &[u8] {
    &bytes.kept[..bytes.kept.len().min(SHOWN_BYTES)]
}

fn summary(out: &mut dyn Write, pixels: Pixels, data: &Bytes) -> io::Result<()> {
    write!(out, " {}", counted(data.length, "byte"))?;
    if let Some((bits, count)) = pixels.bits.zip(pixels.count(data.length)) {
        write!(out, ", {} of {bits} bits", counted(count, "pixel"))?;
    }
    let first = pixels.group().and_then(|(size, _)| data.kept.get(..size));
    match first.filter(|_| pixels.uniform) {
        Some(first) => write!(out, ", all {}", Hex(first)),
        None => write!(out, ", starting {}", Hex(start(data))),
    }
}

fn hue(severity: Severity) -> Style {
    let color = match severity {
        Severity::Note => AnsiColor::Blue,
        Severity::Warning => AnsiColor::Yellow,
        Severity::Error => AnsiColor::Red,
    };
    color.on_default().bold()
}

impl Report for Text {
    fn verdict(&self, out: &mut dyn Write, outcome: &Outcome) -> io::Result<()> {
        let (verdict, cause) = outcome.verdict();
        let style = self.style(cause.map_or(Style::new().bold(), |it| hue(it.severity)));
        self.paragraph(out, &format!("{style}{verdict}{style:#}"), 2)?;
        if let Some(cause) = cause {
            let place = cause.place.map_or(String::new(), |it| format!(", at {it}"));
            let line = format!("Likeliest cause{place}: {}", cause.message);
            self.paragraph(out, &units::scaled(&line), 2)?;
            self.paragraph(out, &format!("  fix: {}", units::scaled(&cause.fix)), 7)?;
        }
        if !outcome.guesses.is_empty() {
            let spell = |guess: &Guess| format!("{} {}", quote(&guess.name), guess.meaning);
            let all: Vec<_> = outcome.guesses.iter().map(spell).collect();
            let line = format!("Guessed from their names: {}.", all.join(", "));
            self.paragraph(out, &line, 2)?;
        }
        if !outcome.gaps.is_empty() {
            self.paragraph(out, SURE_ROUTE, 2)?;
        }
        writeln!(out)
    }

    fn entry(&mut self, report: &mut dyn Write, entry: Entry<'_>) -> io::Result<()> {
        let (Entry::Command(&Sent { place, .. }) | Entry::Delay(place, _) | Entry::Reset(place, _)) =
            entry;
        let (dim, out) = (self.style(DIM), &mut Vec::with_capacity(128));
        write!(out, "{dim}{:<11}{dim:#} ", place.to_string())?;
        match entry {
            Entry::Command(sent) => self.command(out, sent)?,
            Entry::Delay(_, pause) => write!(out, "   delay {pause:?}")?,
            Entry::Reset(_, true) => write!(out, "   reset pin low")?,
            Entry::Reset(_, false) => write!(out, "   reset pin high")?,
        }
        self.paragraph(report, &String::from_utf8_lossy(out), 15)
    }

    fn finish(
        &mut self,
        out: &mut dyn Write,
        target: &Target,
        outcome: &Outcome,
    ) -> io::Result<()> {
        for (_, finding) in outcome.ranked() {
            writeln!(out)?;
            self.finding(out, finding)?;
        }
        let noun = match target.chip.commands.is_empty() {
            _ if outcome.is_framed => "transaction",
            true => "write",
            false => "command",
        };
        let bus = outcome.bus.map_or(String::new(), |bus| format!(", {bus}"));
        writeln!(out)?;
        let totals = format!(
            "{} to {} ({}{bus}): {}, {}",
            counted(outcome.commands, noun),
            target.chip.name,
            outcome.format,
            counted(outcome.count(Severity::Error), "error"),
            counted(outcome.count(Severity::Warning), "warning"),
        );
        self.paragraph(out, &totals, 2)
    }
}
