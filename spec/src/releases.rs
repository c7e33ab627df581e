//! The built-in specs as each release had them.
//!
//! `releases.txt` is generated. Each release starts with `release COMMIT KEY...`, which names the keys
//! that a file could have at its top. After `spec NAME`, lines rebuild that spec's text:
//! `= FIRST COUNT` copies lines of today's, `=` all of them, and `+TEXT` is one line.

use std::sync::{LazyLock, OnceLock};

use crate::{built_in::SPECS, loader::Outcome};

/// Newest first.
pub(crate) static RELEASES: LazyLock<Vec<Release>> =
    LazyLock::new(|| read(include_str!("../releases.txt")));

pub(crate) struct Release {
    pub(crate) keys: Vec<&'static str>,
    specs: Vec<ReleasedSpec>,
}

pub(crate) struct ReleasedSpec {
    name: &'static str,
    lines: Vec<&'static str>,
    pub(crate) outcome: OnceLock<Outcome>,
}

impl Release {
    pub(crate) fn spec(&self, name: &str) -> Option<&ReleasedSpec> {
        self.specs.iter().find(|spec| spec.name == name)
    }
}

impl ReleasedSpec {
    pub(crate) fn text(&self) -> String {
        let today = SPECS.iter().find(|spec| spec.0 == self.name);
        let today = today.map_or("", |spec| spec.2);
        let mut lines = Vec::new();
        for line in &self.lines {
            if let Some(text) = line.strip_prefix('+') {
                lines.push(text);
                continue;
            }
            let mut numbers = line.split(' ').filter_map(|word| word.parse().ok());
            let first = numbers.next().unwrap_or(0);
            let count = numbers.next().unwrap_or(usize::MAX);
            lines.extend(today.lines().skip(first).take(count));
        }
        lines.join("\n") + "\n"
    }
}

fn read(file: &'static str) -> Vec<Release> {
    let mut releases = Vec::new();
    for line in file.lines() {
        if let Some(words) = line.strip_prefix("release ") {
            let (keys, specs) = (words.split(' ').skip(1).collect(), Vec::new());
            releases.insert(0, Release { keys, specs });
        }
        let Some(Release { specs, .. }) = releases.first_mut() else {
            continue;
        };
        if let Some(name) = line.strip_prefix("spec ") {
            let (lines, outcome) = Default::default();
            specs.push(ReleasedSpec {
                name,
                lines,
                outcome,
            });
        } else if let Some(spec) = specs.last_mut() {
            spec.lines.push(line);
        }
    }
    releases
}
