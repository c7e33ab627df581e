//! Running cargo for a target other than the host.

use std::{
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::Context;

use crate::command::{self, output};

/// The target of the benchmark and of the RP2040.
pub(crate) const CORTEX_M0: &str = "thumbv6m-none-eabi";

/// Debian's compiler, whose package of library sources can build `core` for any target.
const DEBIAN: &str = "/usr/bin";

/// A compiler that can build for one target.
#[derive(Debug)]
pub(crate) struct Cross {
    target: &'static str,
    /// The folder of its `cargo` and `rustc`, unless they are those on the `PATH`.
    folder: Option<&'static str>,
    builds_core: bool,
}

impl Cross {
    /// Prefers an installed target, then building `core` from source.
    pub(crate) fn find(target: &'static str) -> anyhow::Result<Self> {
        let candidates = [(None, false), (None, true), (Some(DEBIAN), true)];
        let mut candidates = candidates.into_iter().map(|(folder, builds_core)| Self {
            target,
            folder,
            builds_core,
        });
        candidates.find(Self::is_installed).with_context(|| {
            format!(
                "no compiler for {target}. Run `rustup target add {target}` or `rustup component add rust-src`; \
                 or on Debian, `apt-get install rustc-web cargo-web rust-web-src`"
            )
        })
    }

    fn is_installed(&self) -> bool {
        let (ask, needed): (&[&str], _) = if self.builds_core {
            (&["--print", "sysroot"], "lib/rustlib/src/rust/library/core")
        } else {
            (&["--print", "target-libdir", "--target", self.target], "")
        };
        output(Command::new(self.tool("rustc")).args(ask))
            .is_ok_and(|path| Path::new(path.trim()).join(needed).is_dir())
    }

    fn tool(&self, name: &str) -> PathBuf {
        Path::new(self.folder.unwrap_or_default()).join(name)
    }

    /// Such as `rustc 1.95.0`.
    pub(crate) fn version(&self) -> anyhow::Result<String> {
        let version = output(Command::new(self.tool("rustc")).arg("--version"))?;
        Ok(version
            .split_whitespace()
            .take(2)
            .collect::<Vec<_>>()
            .join(" "))
    }

    /// `cargo SUBCOMMAND` for the target in `folder`, building into [`target_dir`].
    pub(crate) fn cargo(&self, subcommand: &str, folder: &Path) -> anyhow::Result<Command> {
        let mut cargo = command::cargo_at(self.tool("cargo"), subcommand, folder);
        cargo
            .env("CARGO_TARGET_DIR", target_dir())
            .env_remove("RUSTFLAGS");
        cargo.args(["--target", self.target]);
        if self.builds_core {
            cargo.env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=core");
        }
        if let Some(folder) = self.folder {
            // So that `cargo clippy` finds this compiler's clippy rather than rustup's.
            cargo.env("PATH", format!("{folder}:{}", std::env::var("PATH")?));
            // Debian's compiler comes without a linker for bare metal; rustup's has one.
            let libraries = output(Command::new("rustc").args(["--print", "target-libdir"]))?;
            let linker = Path::new(libraries.trim())
                .with_file_name("bin")
                .join("rust-lld");
            let key = self.target.to_uppercase().replace(['-', '.'], "_");
            cargo
                .env("RUSTC", self.tool("rustc"))
                .env(format!("CARGO_TARGET_{key}_LINKER"), linker);
        }
        Ok(cargo)
    }

    /// The file that a build of `binary` in `profile` writes.
    pub(crate) fn artifact(&self, profile: &str, binary: &str) -> PathBuf {
        target_dir().join(self.target).join(profile).join(binary)
    }
}

/// Apart from the host's builds, which may be another compiler's.
pub(crate) fn target_dir() -> PathBuf {
    crate::workspace_root().join("target").join("cross")
}
