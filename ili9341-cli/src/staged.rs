//! Files that wait beside their destinations, and then take their places all together or not at all.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use tempfile::TempPath;

/// The longest chain of links that Linux follows.
const MOST_LINKS: usize = 40;

/// Dropping it leaves no trace.
#[derive(Default)]
pub(crate) struct Staged {
    /// Each destination with its new content.
    files: Vec<(PathBuf, TempPath)>,
    /// The folders that were made for them, outermost first.
    folders: Vec<PathBuf>,
}

impl Staged {
    /// Makes `folder` and those that lead to it.
    pub(crate) fn make_folder(&mut self, folder: &Path) -> io::Result<()> {
        let ancestors: Vec<_> = folder.ancestors().collect();
        for folder in ancestors.into_iter().rev() {
            if folder != Path::new("") && !folder.is_dir() {
                fs::create_dir(folder)?;
                self.folders.push(folder.into());
            }
        }
        Ok(())
    }

    /// Writes `bytes` beside `path`, with the owner and mode of the file that is there.
    pub(crate) fn add(&mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let destination = behind_links(path)?;
        // A rename would replace even a write-protected file.
        let old = match File::options().write(true).open(&destination) {
            Ok(file) => Some(file.metadata()?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        // `File::create_new` gives the usual permissions; a temporary file's are private.
        let create = |path: &Path| File::create_new(path);
        let temporary = tempfile::Builder::new().make_in(folder_of(&destination), create)?;
        let (mut file, temporary) = temporary.into_parts();
        if let Some(old) = old {
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                // Only root may give a file away, but anyone may choose among their groups.
                let _ = fchown(&file, Some(old.uid()), None);
                let _ = fchown(&file, None, Some(old.gid()));
            }
            file.set_permissions(old.permissions())?;
        }
        file.write_all(bytes)?;
        // Some file systems report a full disk only now.
        file.sync_all()?;
        self.files.push((destination, temporary));
        Ok(())
    }

    /// Moves every file into place. If one fails, the earlier ones are taken back.
    pub(crate) fn install(mut self) -> Result<(), (PathBuf, io::Error)> {
        let mut installed = Vec::new();
        while let Some((destination, new)) = self.files.pop() {
            let may_be_taken_back = !self.files.is_empty();
            match replace(&destination, new, may_be_taken_back) {
                Ok(old) => installed.push((destination, old)),
                Err(cause) => {
                    installed.into_iter().rev().for_each(take_back);
                    return Err((destination, cause));
                }
            }
        }
        self.folders.clear();
        Ok(())
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        self.files.clear();
        for folder in self.folders.iter().rev() {
            // It stays if someone else has put a file there.
            let _ = fs::remove_dir(folder);
        }
    }
}

/// Gives back the old file under a temporary name, if there is one and `keep_old` is set.
fn replace(destination: &Path, new: TempPath, keep_old: bool) -> io::Result<Option<TempPath>> {
    let mut old = None;
    if keep_old && destination.exists() {
        // FAT has no hard links.
        let keep = |copy: &Path| match fs::hard_link(destination, copy) {
            Err(error) if error.kind() != io::ErrorKind::AlreadyExists => {
                fs::copy(destination, copy).map(drop)
            }
            outcome => outcome,
        };
        let copy = tempfile::Builder::new().make_in(folder_of(destination), keep)?;
        old = Some(copy.into_temp_path());
    }
    new.persist(destination)?;
    Ok(old)
}

fn take_back((destination, old): (PathBuf, Option<TempPath>)) {
    match old.map(|old| old.persist(&destination)) {
        Some(Ok(())) => {}
        // Better under a temporary name than lost.
        Some(Err(failure)) => drop(failure.path.keep()),
        None => drop(fs::remove_file(&destination)),
    }
}

/// Where a link leads, even if nothing is there yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            break;
        }
        path = folder_of(&path).join(fs::read_link(&path)?);
    }
    if path.to_string_lossy().ends_with(std::path::is_separator) {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    Ok(path)
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_file_that_cannot_be_installed_takes_the_others_back() {
        for blocked in ["first", "last"] {
            let root = tempfile::tempdir().unwrap();
            let path = |name| root.path().join(name);
            fs::write(path("old"), "old").unwrap();
            let mut staged = Staged::default();
            staged.make_folder(&path("crate/src")).unwrap();
            for name in ["first", "old", "crate/src/new", "last"] {
                staged.add(&path(name), b"new").unwrap();
            }
            fs::create_dir(path(blocked)).unwrap();

            assert_eq!(staged.install().unwrap_err().0, path(blocked));
            assert_eq!(fs::read(path("old")).unwrap(), b"old");
            assert_eq!(fs::read_dir(root.path()).unwrap().count(), 2);
        }
    }
}
