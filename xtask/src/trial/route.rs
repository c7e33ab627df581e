//! The two ways by which the crates reach a user.

use std::{
    ffi::OsString,
    fmt, fs,
    path::{Path, PathBuf},
    process::Command,
};

use super::project::{cargo, target_dir, write};
use crate::{
    command,
    repository::{PUBLISHED, workspace_root},
};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// How the manual writes a dependency on this repository.
const BY_GIT: &str = "git = \"URL\"";

pub(super) enum Route {
    Git {
        url: String,
    },
    /// `.crate` files, unpacked into a folder that stands in for the registry.
    CrateFiles {
        unpacked: PathBuf,
    },
}

impl Route {
    pub(super) fn git(_: &Path) -> anyhow::Result<Self> {
        Ok(Self::Git {
            url: format!("file://{}", workspace_root().display()),
        })
    }

    pub(super) fn crate_files(folder: &Path) -> anyhow::Result<Self> {
        let mut package = cargo("package", workspace_root());
        package.args(["--allow-dirty", "--no-verify", "--exclude-lockfile"]);
        command::output(package.args(PUBLISHED.iter().flat_map(|name| ["--package", name])))?;

        let unpacked = folder.join("registry");
        fs::create_dir_all(&unpacked)?;
        let mut patch = String::from("[patch.crates-io]\n");
        for name in PUBLISHED {
            let file = target_dir().join(format!("package/{name}-{VERSION}.crate"));
            command::output(
                Command::new("tar")
                    .arg("-xzf")
                    .arg(file)
                    .current_dir(&unpacked),
            )?;
            patch += &format!("{name}.path = \"registry/{name}-{VERSION}\"\n");
        }
        write(folder.join(".cargo/config.toml"), &patch)?;
        Ok(Self::CrateFiles { unpacked })
    }

    /// Points the dependencies in `text` at this route.
    pub(super) fn resolve(&self, text: &str) -> String {
        match self {
            Self::Git { url } => text.replace(BY_GIT, &format!("git = {url:?}")),
            Self::CrateFiles { .. } => text.replace(BY_GIT, &format!("version = \"={VERSION}\"")),
        }
    }

    /// The arguments of `cargo install`.
    pub(super) fn tool_source(&self) -> Vec<OsString> {
        match self {
            Self::Git { url } => ["--locked", "--git", url, "ili9341-cli"]
                .map(Into::into)
                .into(),
            Self::CrateFiles { unpacked } => {
                vec![
                    "--path".into(),
                    unpacked.join(format!("ili9341-cli-{VERSION}")).into(),
                ]
            }
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Git { .. } => "by git URL",
            Self::CrateFiles { .. } => "from .crate files",
        })
    }
}
