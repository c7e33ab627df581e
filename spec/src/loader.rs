//! Finds a spec and those that it names, and hands each to the reader for its kind.

use std::{
    fs, mem,
    path::{self, Path, PathBuf},
    sync::{Arc, OnceLock},
};

use crate::{
    built_in::{SPECS, built_in_names},
    chip::{self, ChipLoader, ResolvedChip},
    diagnostics::{Diagnostic, Diagnostics, Report, closest},
    limits,
    model::{Chip, Display, Panel, Spec},
    panel::{self, PanelLoader, ResolvedPanel},
    releases::{RELEASES, Release},
    syntax::{self, Node, Source, Span},
};

/// A valid spec and where it came from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loaded {
    /// What the spec describes.
    pub spec: Spec,
    /// The absolute path of every file that was read, the named one first.
    pub files: Vec<PathBuf>,
    /// What a datasheet advises against, or keeps the driver from using the spec.
    pub warnings: Vec<Diagnostic>,
}

/// Loads the built-in spec with this name, or else the file at this path.
///
/// # Errors
///
/// Every mistake in the spec and in those that it names.
pub fn load(name_or_path: &str) -> Result<Loaded, Diagnostics> {
    let mut loader = Loader::default();
    let resolved = loader.named(name_or_path, Path::new(""), &Span::file(name_or_path));
    loader.finish(resolved)
}

/// Like [`load`], but a panel that the driver cannot draw on is an error and not a warning.
///
/// # Errors
///
/// Every mistake in the spec and in those that it names.
pub fn check(name_or_path: &str) -> Result<Loaded, Diagnostics> {
    let mut loader = Loader {
        strict: true,
        ..Loader::default()
    };
    let resolved = loader.named(name_or_path, Path::new(""), &Span::file(name_or_path));
    loader.finish(resolved)
}

/// Loads a file in UTF-8 or UTF-16.
///
/// # Errors
///
/// Every mistake in the spec and in those that it names.
pub fn load_file(path: impl AsRef<Path>) -> Result<Loaded, Diagnostics> {
    let path = path.as_ref();
    let mut loader = Loader::default();
    let resolved = loader.file(path, &Span::file(&path.display().to_string()));
    loader.finish(resolved)
}

/// Loads `text` as if it were the file `file_name`, against which its paths are resolved.
///
/// # Errors
///
/// Every mistake in the spec and in those that it names.
pub fn load_str(file_name: &str, text: &str) -> Result<Loaded, Diagnostics> {
    let mut loader = Loader::default();
    let resolved = loader.source(&Source::new(file_name.into(), text));
    loader.finish(resolved)
}

/// The built-in chip with this name, such as `ili9341`.
pub fn built_in_chip(name: &str) -> Option<Arc<Chip>> {
    match built_in_spec(name)? {
        Spec::Chip(chip) => Some(chip),
        Spec::Panel(_) => None,
    }
}

/// The built-in panel with this name, such as `mi0283qt`.
pub fn built_in_panel(name: &str) -> Option<Arc<Panel>> {
    match built_in_spec(name)? {
        Spec::Panel(panel) => Some(panel),
        Spec::Chip(_) => None,
    }
}

/// The spec of the standard commands.
pub(crate) fn standard() -> Option<Arc<ResolvedChip>> {
    match &resolve_built_in(Display::STANDARD)?.0 {
        Some(Resolved::Chip(chip)) => Some(chip.clone()),
        _ => None,
    }
}

fn built_in_spec(name: &str) -> Option<Spec> {
    resolve_built_in(name)?;
    match load(name) {
        Ok(loaded) => Some(loaded.spec),
        Err(errors) => unreachable!("the tests load every built-in spec, yet:\n{errors}"),
    }
}

pub(crate) type Outcome = (Option<Resolved>, Report);

/// Loads a built-in spec on its first use, and keeps the result.
fn resolve_built_in(name: &str) -> Option<&'static Outcome> {
    static CACHE: [OnceLock<Outcome>; SPECS.len()] = [const { OnceLock::new() }; SPECS.len()];
    let index = SPECS.iter().position(|spec| spec.0 == name)?;
    let (_, file, text) = SPECS[index];
    Some(CACHE[index].get_or_init(|| read_built_in(file, text, None)))
}

/// The same for the spec as `release` had it.
fn resolve_released(name: &str, release: &'static Release) -> Option<&'static Outcome> {
    let spec = release.spec(name)?;
    let read = || read_built_in(name, &spec.text(), Some(release));
    Some(spec.outcome.get_or_init(read))
}

fn read_built_in(file: &str, text: &str, release: Option<&'static Release>) -> Outcome {
    let mut loader = Loader {
        release,
        ..Loader::default()
    };
    let resolved = loader.source(&Source::built_in(file, text));
    (resolved, loader.report)
}

/// As much of a spec as could be read, with what a child needs to extend it.
#[derive(Clone)]
pub(crate) enum Resolved {
    Chip(Arc<ResolvedChip>),
    Panel(Arc<ResolvedPanel>),
}

#[derive(Default)]
struct Loader {
    report: Report,
    /// Whether it loads for [`check`].
    strict: bool,
    /// The release whose built-in specs it uses in place of today's.
    release: Option<&'static Release>,
    files: Vec<PathBuf>,
    /// The files being read, outermost first: each one's real path, and its path as written.
    chain: Vec<(PathBuf, PathBuf)>,
}

impl ChipLoader for Loader {
    fn chip(&mut self, reference: &Node) -> Option<Arc<ResolvedChip>> {
        match self.follow(reference)? {
            Resolved::Chip(chip) => Some(chip),
            Resolved::Panel(_) => self.wrong_kind(reference, "a panel, not a chip"),
        }
    }

    fn report(&mut self) -> &mut Report {
        &mut self.report
    }
}

impl PanelLoader for Loader {
    fn panel(&mut self, reference: &Node) -> Option<Arc<ResolvedPanel>> {
        match self.follow(reference)? {
            Resolved::Panel(panel) => Some(panel),
            Resolved::Chip(_) => self.wrong_kind(reference, "a chip, not a panel"),
        }
    }
}

impl Loader {
    fn wrong_kind<T>(&mut self, reference: &Node, what: &str) -> Option<T> {
        let message = format!("{} is {what}", reference.describe());
        self.report.error(&reference.span, message).fail()
    }

    fn follow(&mut self, reference: &Node) -> Option<Resolved> {
        let name = reference.text(&mut self.report)?;
        let folder = reference.span.source.path.parent();
        self.named(name, folder.unwrap_or(Path::new("")), &reference.span)
    }

    fn named(&mut self, name: &str, folder: &Path, at: &Span) -> Option<Resolved> {
        let built_in = match self.release {
            Some(release) => resolve_released(name, release),
            None => resolve_built_in(name),
        };
        if let Some((resolved, report)) = built_in {
            self.report.append(report);
            return resolved.clone();
        }
        let path = folder.join(name);
        if !name.contains(['.', '/', '\\']) && !path.exists() {
            let message = format!("there is no built-in spec or file called `{name}`");
            let error = self.report.error(at, message);
            return if folder.join(format!("{name}.yaml")).is_file() {
                error.help(format!("did you mean `{name}.yaml`?")).fail()
            } else {
                error.suggest(name, built_in_names()).fail()
            };
        }
        self.file(&path, at)
    }

    fn file(&mut self, path: &Path, at: &Span) -> Option<Resolved> {
        let real = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        if let Some(start) = self.chain.iter().position(|open| open.0 == real) {
            let cycle = self.chain[start..].iter().map(|open| &*open.1);
            let cycle: Vec<_> = cycle.chain([path]).map(Path::to_string_lossy).collect();
            let message = format!("these specs form a cycle: {}", cycle.join(" -> "));
            return self.report.error(at, message).fail();
        }
        if self.chain.len() >= limits::CHAIN {
            let message = format!("more than {} files extend one another", limits::CHAIN);
            return self.report.error(at, message).fail();
        }
        let source = syntax::read_file(path, at, &mut self.report)?;
        let absolute = path::absolute(path).unwrap_or_else(|_| real.clone());
        if !self.files.contains(&absolute) {
            self.files.push(absolute);
        }
        self.chain.push((real, path.into()));
        let resolved = self.source(&source);
        self.chain.pop();
        resolved
    }

    fn source(&mut self, source: &Arc<Source>) -> Option<Resolved> {
        let root = syntax::parse(source, &mut self.report)?;
        check_format(&root, &mut self.report)?;
        let outer = mem::take(&mut self.report);
        let mut resolved = self.resolve(&root);
        if self.report.count() > 0
            && !source.built_in
            && self.release.is_none()
            && let Some(today) = &resolved
            && let Some((reopened, help)) = self.as_released(&root, today)
        {
            self.report.turn_errors_into_warnings(&help);
            resolved = Some(reopened);
        }
        let own = mem::replace(&mut self.report, outer);
        self.report.append(&own);
        resolved
    }

    fn resolve(&mut self, root: &Node) -> Option<Resolved> {
        let mut keys = root.as_map().unwrap_or_default().iter();
        if let Some(release) = self.release
            && let Some(later) = keys.find(|entry| !release.keys.contains(&&*entry.key))
        {
            return self
                .report
                .error(&later.span, "this key is newer than the release")
                .fail();
        }
        if is_panel(root) {
            panel::resolve(root, self).map(|panel| Resolved::Panel(panel.into()))
        } else {
            chip::resolve(root, self).map(|chip| Resolved::Chip(chip.into()))
        }
    }

    /// Opens a file whose errors all come from changes to the built-in specs since some release,
    /// and says how.
    fn as_released(&self, root: &Node, today: &Resolved) -> Option<(Resolved, String)> {
        let earlier = RELEASES.iter().find_map(|release| {
            let mut loader = Self {
                release: Some(release),
                chain: self.chain.clone(),
                ..Self::default()
            };
            loader.resolve(root).filter(|_| loader.report.count() == 0)
        })?;
        match (today, earlier) {
            (Resolved::Chip(today), Resolved::Chip(earlier)) => {
                let parent = today.parent.as_deref()?;
                let (chip, kept) = chip::earlier::resolve(root, parent, earlier.parent.as_ref()?)?;
                let help = format!(
                    "this file fits an earlier release of `{}`, so it does not inherit today's `{}`",
                    parent.model.name,
                    kept.join("`, `")
                );
                Some((Resolved::Chip(chip.into()), help))
            }
            (Resolved::Panel(today), Resolved::Panel(earlier)) => {
                let help = "this file fits an earlier release, and is read as it was then";
                Some((
                    Resolved::Panel(earlier.on_chip_of(today)?.into()),
                    help.into(),
                ))
            }
            _ => None,
        }
    }

    fn finish(mut self, resolved: Option<Resolved>) -> Result<Loaded, Diagnostics> {
        // Only the last chip of an `extends` chain needs all the standard commands.
        let chip = resolved.as_ref().and_then(|resolved| match resolved {
            Resolved::Chip(chip) => Some(chip),
            Resolved::Panel(panel) => panel.chip.as_ref(),
        });
        if let Some(chip) = chip.filter(|chip| chip.valid) {
            let is_panel = matches!(resolved, Some(Resolved::Panel(_)));
            chip.check_obstacles(self.strict && is_panel, &mut self.report);
        }
        if let Some(Resolved::Panel(panel)) = &resolved {
            panel.check_obstacles(self.strict, &mut self.report);
        }
        let spec = resolved.and_then(|resolved| match resolved {
            Resolved::Chip(chip) => Some(Spec::Chip(chip.model.clone())),
            Resolved::Panel(panel) => panel.model.clone().map(Spec::Panel),
        });
        match spec {
            Some(spec) if self.report.count() == 0 => Ok(Loaded {
                spec,
                files: self.files,
                warnings: self.report.warnings(),
            }),
            _ => Err(self.report.finish(self.files)),
        }
    }
}

/// `None` if the rest of the file cannot be checked by this format's rules.
fn check_format(root: &Node, report: &mut Report) -> Option<()> {
    let known = ["format", "chip", "panel"];
    if known.iter().all(|key| root.get(key).is_none()) {
        let help = "a spec starts with `format: 1`, then `chip: NAME` or `panel: NAME`";
        let error = report.error(&root.span, "this file is not a spec");
        return error.help(help).fail();
    }
    let Some(node) = root.get("format").filter(|node| !node.is_null()) else {
        return Some(());
    };
    match node.number::<i64>(report) {
        Some(limits::FORMAT) | None => Some(()),
        Some(format) => {
            let (problem, help) = match format {
                ..limits::FORMAT => ("does not exist", "write `format: 1`"),
                _ => (
                    "is newer than this version knows",
                    "this version reads format 1; update it",
                ),
            };
            let error = report.error(&node.span, format!("format {format} {problem}"));
            error.help(help).fail()
        }
    }
}

/// Also if the key `panel` is misspelt or missing, so that the errors fit what was meant.
fn is_panel(root: &Node) -> bool {
    let has = |key| root.get(key).is_some();
    let keys = root
        .as_map()
        .unwrap_or_default()
        .iter()
        .map(|entry| &*entry.key);
    closest("panel", keys).is_some() || has("init") && !has("commands")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Step;

    /// No released panel needs it yet, so no file can show this.
    #[test]
    fn a_panel_that_is_read_as_it_was_burns_nothing() {
        let text =
            "format: 1\npanel: own\nchip: ili9341\ninit: [raw: [0xD1, 0x55, 0xAA, 0x66], idle_on]";
        let [earlier, today] = [RELEASES.last(), None].map(|release| {
            match read_built_in("own.yaml", text, release).0 {
                Some(Resolved::Panel(panel)) => panel,
                _ => panic!("not a panel"),
            }
        });
        assert_eq!(earlier.model.as_ref().unwrap().init.len(), 2);
        let reopened = earlier.on_chip_of(&today).unwrap().model.unwrap();
        assert!(matches!(
            reopened.init[..],
            [Step::Send { opcode: 0x39, .. }]
        ));
        assert_eq!(reopened.chip, built_in_chip("ili9341").unwrap());
    }
}
