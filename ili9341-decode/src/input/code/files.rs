//! The input and the files that it leads to. Nothing else is opened.

use std::path::{Path, PathBuf};
use std::{collections::HashMap, fs, rc::Rc};

use super::{limits, words::is_one_of};
use crate::Result;
use crate::input::{Options, text};

/// Folders in which projects keep the headers of a source file.
const USUAL_FOLDERS: &str =
    ". include inc Inc includes ../include ../includes ../inc ../Inc ../config";
/// Files beside the input that are searched for a missing name.
const MAX_SIBLINGS: usize = 64;
const MAX_SIBLING_BYTES: u64 = 256 << 10;

pub(crate) struct Files<'o> {
    /// The path and the text of each. The input is the first, and standard input has no path.
    all: Vec<(Option<PathBuf>, Rc<str>)>,
    by_path: HashMap<PathBuf, u16>,
    options: &'o Options,
    bytes: u64,
}

impl<'o> Files<'o> {
    pub(crate) fn new(path: Option<&Path>, text: &str, options: &'o Options) -> Self {
        let real = path.and_then(|it| it.canonicalize().ok().filter(|it| it.is_file()));
        Self {
            by_path: real.iter().map(|it| (it.clone(), 0)).collect(),
            all: vec![(real, text.into())],
            options,
            bytes: text.len() as u64,
        }
    }

    pub(crate) fn text(&self, file: u16) -> Rc<str> {
        self.all[usize::from(file)].1.clone()
    }

    pub(crate) fn name(&self, file: u16) -> String {
        let name = self.path(file).and_then(Path::file_name);
        name.unwrap_or_default().to_string_lossy().into_owned()
    }

    fn path(&self, file: u16) -> Option<&Path> {
        self.all[usize::from(file)].0.as_deref()
    }

    /// The file that `from` means by `name`: beside it, under `-I`, or near the input.
    pub(crate) fn find(&mut self, from: u16, name: &str) -> Result<Option<u16>> {
        if Path::new(name).has_root() {
            return Ok(None);
        }
        let folder = |file| self.path(file).and_then(Path::parent).map(Path::to_owned);
        let mut folders = Vec::from_iter(folder(from));
        folders.extend_from_slice(&self.options.include);
        if let Some(own) = folder(0) {
            folders.extend(USUAL_FOLDERS.split(' ').map(|usual| own.join(usual)));
            folders.extend(mirrored(&own));
            // A Python module may name its own package.
            let package = name.split_once('/').filter(|it| is_named(&own, it.0));
            folders.extend(package.map(|_| own.join("..")));
        }
        let name = name.replace('\\', "/");
        let mut paths = folders.iter().map(|folder| folder.join(&name));
        let found = paths.find(|path| path.is_file());
        // Code from Windows may spell a header's name in another case.
        let same_letters = |path: &PathBuf| is_named(path, &name);
        match found.or_else(|| folders.iter().flat_map(|it| entries(it)).find(same_letters)) {
            Some(path) => self.open(&path),
            None => Ok(None),
        }
    }

    /// The files beside the input with one of these extensions, each with
    /// the number of letters that its name shares with the input's. The closest come first.
    pub(crate) fn siblings(&self, extensions: &str) -> Vec<(usize, PathBuf)> {
        let own = self.name(0).to_lowercase();
        let text = self.text(0);
        let closeness = |path: &Path| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let lower = name.to_lowercase();
            let shared = lower.chars().zip(own.chars()).take_while(|(a, b)| a == b);
            match shared.count() {
                _ if text.contains(&*name) => usize::MAX,
                ..3 => 0,
                count => count,
            }
        };
        let folder = self.path(0).and_then(Path::parent);
        let mut paths = folder.map(entries).unwrap_or_default();
        paths.retain(|path| {
            let extension = path.extension().unwrap_or_default().to_string_lossy();
            let is_small = |file: fs::Metadata| file.is_file() && file.len() <= MAX_SIBLING_BYTES;
            is_one_of(&extension, extensions) && fs::metadata(path).is_ok_and(is_small)
        });
        let mut ranked: Vec<_> = paths.into_iter().map(|it| (closeness(&it), it)).collect();
        ranked.sort_by_key(|(closeness, _)| std::cmp::Reverse(*closeness));
        ranked.truncate(MAX_SIBLINGS);
        ranked
    }

    /// The text of a file that is not open yet, to search it for a name.
    pub(crate) fn peek(&self, path: &Path) -> Option<String> {
        let is_new = !self.by_path.contains_key(&path.canonicalize().ok()?);
        Some(text::decode(&is_new.then(|| fs::read(path))?.ok()?))
    }

    pub(crate) fn open(&mut self, path: &Path) -> Result<Option<u16>> {
        let Ok(path) = path.canonicalize() else {
            return Ok(None);
        };
        if let Some(file) = self.by_path.get(&path) {
            return Ok(Some(*file));
        }
        let size = fs::metadata(&path).map_or(0, |it| it.len());
        self.bytes = self.bytes.saturating_add(size);
        let file = u16::try_from(self.all.len()).ok();
        let Some(file) = file.filter(|_| self.bytes <= limits::SOURCE_BYTES) else {
            let most = limits::SOURCE_BYTES >> 20;
            let what = format!("the code and its headers pass {most} MiB");
            return Err(limits::exceeded(0, &what));
        };
        if let Some(on_open) = self.options.on_open {
            on_open(&path);
        }
        let Ok(bytes) = fs::read(&path) else {
            return Ok(None);
        };
        self.by_path.insert(path.clone(), file);
        self.all.push((Some(path), text::decode(&bytes).into()));
        Ok(Some(file))
    }
}

fn is_named(path: &Path, name: &str) -> bool {
    (path.file_name().unwrap_or_default()).eq_ignore_ascii_case(name)
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let all = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = all.take(4096).map(|it| it.path()).collect();
    paths.sort();
    paths
}

/// For `Core/Src/lcd`, the folders `Core/Inc` and `Core/Inc/lcd`.
fn mirrored(folder: &Path) -> Vec<PathBuf> {
    let root = folder.parent().filter(|parent| is_named(parent, "src"));
    let (Some(root), Some(own)) = (root.and_then(Path::parent), folder.file_name()) else {
        return Vec::new();
    };
    let pair = |headers| [root.join(headers).join(own), root.join(headers)];
    ["include", "inc", "Inc"].map(pair).concat()
}
