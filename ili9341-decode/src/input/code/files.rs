//! The input and the files that it leads to. Nothing else is opened.

use std::{
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
    rc::Rc,
};

use super::limits;
use crate::{
    Error,
    input::{Options, text},
};

/// Folders in which projects keep the headers of a source file.
const USUAL_FOLDERS: [&str; 10] = [
    "",
    "include",
    "inc",
    "Inc",
    "includes",
    "../include",
    "../includes",
    "../inc",
    "../Inc",
    "../config",
];
/// Files beside the input that are searched for a missing name.
const MAX_SIBLINGS: usize = 64;
const MAX_SIBLING_BYTES: u64 = 256 << 10;

pub(super) struct File {
    /// `None` for standard input.
    path: Option<PathBuf>,
    pub(super) text: Rc<str>,
}

pub(super) struct Files<'o> {
    /// The input is the first.
    all: Vec<File>,
    by_path: HashMap<PathBuf, u16>,
    options: &'o Options,
    bytes: usize,
}

impl<'o> Files<'o> {
    pub(super) fn new(path: Option<&Path>, text: &str, options: &'o Options) -> Self {
        let real = path
            .and_then(|it| it.canonicalize().ok())
            .filter(|it| it.is_file());
        Self {
            by_path: real.iter().map(|it| (it.clone(), 0)).collect(),
            all: vec![File {
                path: real,
                text: text.into(),
            }],
            options,
            bytes: text.len(),
        }
    }

    pub(super) fn text(&self, file: u16) -> Rc<str> {
        self.all[usize::from(file)].text.clone()
    }

    pub(super) fn name(&self, file: u16) -> String {
        let name = self.path(file).and_then(Path::file_name);
        name.unwrap_or_default().to_string_lossy().into_owned()
    }

    fn path(&self, file: u16) -> Option<&Path> {
        self.all[usize::from(file)].path.as_deref()
    }

    /// The file that `from` means by `name`: beside it, under `-I`, or near the input.
    pub(super) fn find(&mut self, from: u16, name: &str) -> Result<Option<u16>, Error> {
        if Path::new(name).has_root() {
            return Ok(None);
        }
        let folder = |file| self.path(file).and_then(Path::parent).map(Path::to_owned);
        let near = folder(0)
            .into_iter()
            .flat_map(|it| USUAL_FOLDERS.map(|sub| it.join(sub)));
        let folders = folder(from)
            .into_iter()
            .chain(self.options.include.iter().cloned())
            .chain(near)
            .chain(folder(0).into_iter().flat_map(|it| mirrored(&it)));
        let name = name.replace('\\', "/");
        let folders: Vec<_> = folders.collect();
        let found = folders
            .iter()
            .map(|it| it.join(&name))
            .find(|it| it.is_file());
        // Code from Windows may spell a header's name in another case.
        let same_letters = |it: &PathBuf| {
            it.file_name()
                .is_some_and(|it| it.eq_ignore_ascii_case(&name))
        };
        match found.or_else(|| folders.iter().flat_map(|it| entries(it)).find(same_letters)) {
            Some(path) => self.open(&path),
            None => Ok(None),
        }
    }

    /// The files beside the input with one of these extensions, each with
    /// the number of letters that its name shares with the input's. The closest come first.
    pub(super) fn siblings(&self, extensions: &[&str]) -> Vec<(usize, PathBuf)> {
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
        let mut paths = self
            .path(0)
            .and_then(Path::parent)
            .map(entries)
            .unwrap_or_default();
        paths.retain(|path| {
            path.extension()
                .is_some_and(|it| extensions.iter().any(|ext| it == *ext))
                && fs::metadata(path).is_ok_and(|it| it.is_file() && it.len() <= MAX_SIBLING_BYTES)
        });
        let mut ranked: Vec<_> = paths.into_iter().map(|it| (closeness(&it), it)).collect();
        ranked.sort_by_key(|(closeness, _)| std::cmp::Reverse(*closeness));
        ranked.truncate(MAX_SIBLINGS);
        ranked
    }

    pub(super) fn open(&mut self, path: &Path) -> Result<Option<u16>, Error> {
        let Ok(path) = path.canonicalize() else {
            return Ok(None);
        };
        if let Some(file) = self.by_path.get(&path) {
            return Ok(Some(*file));
        }
        let size = fs::metadata(&path).map_or(0, |it| it.len());
        self.bytes = self
            .bytes
            .saturating_add(size.try_into().unwrap_or(usize::MAX));
        let file = u16::try_from(self.all.len()).ok();
        let Some(file) = file.filter(|_| self.bytes <= limits::SOURCE_BYTES) else {
            let most = limits::SOURCE_BYTES >> 20;
            return Err(limits::exceeded(
                0,
                &format!("the code and its headers pass {most} MiB"),
            ));
        };
        if let Some(on_open) = self.options.on_open {
            on_open(&path);
        }
        let Ok(bytes) = fs::read(&path) else {
            return Ok(None);
        };
        self.by_path.insert(path.clone(), file);
        let (path, text) = (Some(path), text::decode(&bytes).into());
        self.all.push(File { path, text });
        Ok(Some(file))
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let all = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = all.take(4096).map(|it| it.path()).collect();
    paths.sort();
    paths
}

/// For `Core/Src/lcd`, the folders `Core/Inc` and `Core/Inc/lcd`.
fn mirrored(folder: &Path) -> Vec<PathBuf> {
    let sources = folder.parent().filter(|it| {
        it.file_name()
            .is_some_and(|it| it.eq_ignore_ascii_case("src"))
    });
    let (Some(root), Some(own)) = (sources.and_then(Path::parent), folder.file_name()) else {
        return Vec::new();
    };
    let headers = ["include", "inc", "Inc"].map(|it| root.join(it));
    headers
        .into_iter()
        .flat_map(|it| [it.join(own), it])
        .collect()
}
