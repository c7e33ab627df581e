//! Running cargo for a target other than the host.

use std::{
    env::consts::EXE_SUFFIX,
    ffi::OsStr,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, ensure};

use crate::{
    command::{self, output},
    msrv,
    repository::workspace_root,
};

/// The target of the benchmark and of the RP2040.
pub(crate) const CORTEX_M0: &str = "thumbv6m-none-eabi";

/// Where `.ci/run` links the compiler that recorded the benchmark, with the source of `core`.
const PINNED: &str = "target/rust-cross/bin";
/// Debian's compiler, whose package of library sources can build `core` for any target.
const DEBIAN: &str = "/usr/bin";
const ON_DEBIAN: &str =
    "On Debian, run `apt-get install rustc-web cargo-web rust-web-src rust-web-clippy lld`";

/// A compiler that can build for one target.
#[derive(Debug)]
pub(crate) struct Cross {
    target: &'static str,
    /// The folder of its `cargo` and `rustc`, unless they are those on the `PATH`.
    folder: Option<PathBuf>,
    /// The standard crates that it builds from source, unless the target is installed.
    builds: Option<&'static str>,
}

impl Cross {
    /// Prefers an installed target, then building `core` from source.
    pub(crate) fn find(target: &'static str) -> anyhow::Result<Self> {
        let source = Some(if target.contains("-none-") {
            "core"
        } else {
            "std"
        });
        let candidates = [
            (None, None),
            (msrv::toolchain().ok(), None),
            (Some(workspace_root().join(PINNED)), source),
            (None, source),
            (Some(DEBIAN.into()), source),
        ];
        let mut candidates = candidates.into_iter().map(|(folder, builds)| Self {
            target,
            folder,
            builds,
        });
        candidates.find(Self::is_installed).with_context(|| {
            format!(
                "no compiler for {target}. With rustup, run `rustup component add rust-src`. {ON_DEBIAN}"
            )
        })
    }

    /// The same, with its own clippy. Another compiler's would not find this one's libraries.
    pub(crate) fn with_clippy(target: &'static str) -> anyhow::Result<Self> {
        let compiler = Self::find(target)?;
        ensure!(
            answers(compiler.tool("clippy-driver")),
            "{} has no clippy. With rustup, run `rustup component add clippy`. {ON_DEBIAN}",
            compiler.tool("rustc").display()
        );
        Ok(compiler)
    }

    /// For firmware with an allocator.
    pub(crate) fn with_alloc(mut self) -> Self {
        self.builds = self.builds.and(Some("core,alloc"));
        self
    }

    fn is_installed(&self) -> bool {
        let (ask, needed): (&[&str], _) = if self.builds.is_some() {
            (&["--print", "sysroot"], "lib/rustlib/src/rust/library/core")
        } else {
            (&["--print", "target-libdir", "--target", self.target], "")
        };
        output(Command::new(self.tool("rustc")).args(ask))
            .is_ok_and(|path| Path::new(path.trim()).join(needed).is_dir())
    }

    fn tool(&self, name: &str) -> PathBuf {
        self.folder.clone().unwrap_or_default().join(name)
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
        let mut cargo = self.cargo_for(self.target, subcommand, folder)?;
        if let Some(crates) = self.builds {
            cargo.arg(format!("-Zbuild-std={crates}"));
        }
        if self.target.contains("-none-") && bundled_linker(&self.tool("rustc")).is_none() {
            let lld = || answers("ld.lld").then(|| "ld.lld".into());
            let linker = bundled_linker(Path::new("rustc")).or_else(lld);
            let linker =
                linker.with_context(|| format!("no linker for bare metal. {ON_DEBIAN}"))?;
            let key = self.target.to_uppercase().replace(['-', '.'], "_");
            cargo.env(format!("CARGO_TARGET_{key}_LINKER"), linker);
        }
        Ok(cargo)
    }

    /// The same for this machine, sharing build scripts and macros with the target's builds.
    pub(crate) fn cargo_for_host(
        &self,
        subcommand: &str,
        folder: &Path,
    ) -> anyhow::Result<Command> {
        let host = output(Command::new(self.tool("rustc")).args(["--print", "host-tuple"]))?;
        self.cargo_for(host.trim(), subcommand, folder)
    }

    fn cargo_for(&self, target: &str, subcommand: &str, folder: &Path) -> anyhow::Result<Command> {
        let mut cargo = match &self.folder {
            Some(toolchain) => command::cargo_of(toolchain, subcommand, folder)?,
            None => command::cargo(subcommand, folder),
        };
        cargo
            .args(["--target", target])
            .env("CARGO_TARGET_DIR", target_dir())
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .env_remove("RUSTFLAGS");
        if self.builds.is_some() {
            cargo.env("RUSTC_BOOTSTRAP", "1");
        }
        Ok(cargo)
    }

    /// The file that a build of `binary` in `profile` writes.
    pub(crate) fn artifact(&self, profile: &str, binary: &str) -> PathBuf {
        target_dir().join(self.target).join(profile).join(binary)
    }
}

/// The linker for bare metal that came with `rustc`. Debian's has none.
fn bundled_linker(rustc: &Path) -> Option<PathBuf> {
    let libraries = output(Command::new(rustc).args(["--print", "target-libdir"])).ok()?;
    let folder = Path::new(libraries.trim()).with_file_name("bin");
    Some(folder.join(format!("rust-lld{EXE_SUFFIX}"))).filter(|linker| linker.exists())
}

fn answers(program: impl AsRef<OsStr>) -> bool {
    output(Command::new(program).arg("--version")).is_ok()
}

/// Apart from the host's builds, which may be another compiler's.
pub(crate) fn target_dir() -> PathBuf {
    workspace_root().join("target").join("cross")
}
