//! The code blocks of a page of the manual. The macro's tests include this file too.

use std::{fs, io, path::PathBuf};

pub(super) struct Page {
    path: PathBuf,
    text: String,
}

impl Page {
    pub(super) fn read(path: PathBuf) -> io::Result<Self> {
        let text = fs::read_to_string(&path)?.replace("\r\n", "\n");
        Ok(Self { path, text })
    }

    /// Each block's language and text.
    pub(super) fn blocks(&self) -> impl Iterator<Item = (&str, &str)> {
        self.text
            .split("```")
            .skip(1)
            .step_by(2)
            .filter_map(|block| block.split_once('\n'))
    }

    pub(super) fn first(&self, language: &str) -> io::Result<&str> {
        let found = self.blocks().find(|&(its, _)| its == language);
        let missing = || format!("{} has no {language} block", self.path.display());
        Ok(found.ok_or_else(|| io::Error::other(missing()))?.1)
    }

    /// The blocks whose first line is a comment with a path, each with that path.
    pub(super) fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.blocks().filter_map(|(_, text)| {
            let (comment, path) = text.lines().next()?.split_once(' ')?;
            matches!(comment, "#" | "//").then_some((path, text))
        })
    }
}
