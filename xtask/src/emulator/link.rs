//! The Node.js process that runs rp2040js, and the records that it sends.

use std::{
    fs,
    io::{BufReader, Read, Write},
    path::PathBuf,
    process::{Child, ChildStdin, ChildStdout, Command, Stdio},
    time::Duration,
};

use anyhow::{Context, bail};

use crate::{command, repository::workspace_root};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const LOCK: &str = "package-lock.json";

/// Something that happened in the emulator. `xtask/rp2040js/link.mjs` numbers them in this order.
#[derive(Debug)]
pub(super) enum Record {
    /// The firmware drove a pin.
    Pin { number: u32, high: bool },
    /// Bytes left on SPI0.
    Write { hertz: u32, bytes: Vec<u8> },
    /// The same, at a clock slow enough for reading. The emulator waits for what came back.
    Exchange { hertz: u32, bytes: Vec<u8> },
    /// Time has passed. The emulator waits for the level of the touch interrupt.
    Tick { address: u32, asleep: bool },
    /// The emulator waits for any byte, and then goes on.
    Breakpoint { code: u32 },
    /// The RAM that was asked for, just before the marker falls.
    Memory(Vec<u8>),
    /// Address, cycles with the wire idle and cycles with it busy, just before the marker falls.
    Profile(Vec<[u32; 3]>),
    /// The firmware broke a rule of the RP2040.
    Fault { address: u32, message: String },
}

/// A running emulator. Dropping it ends the process.
#[derive(Debug)]
pub(super) struct Link {
    node: Child,
    records: BufReader<ChildStdout>,
    replies: ChildStdin,
}

impl Link {
    pub(super) fn start(options: &serde_json::Value) -> anyhow::Result<Self> {
        let mut node = Command::new("node")
            .arg(folder().join("run.mjs"))
            .arg(options.to_string())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start node")?;
        Ok(Self {
            records: BufReader::with_capacity(1 << 16, node.stdout.take().context("no pipe")?),
            replies: node.stdin.take().context("no pipe")?,
            node,
        })
    }

    /// The next record, with its time since power-on.
    pub(super) fn receive(&mut self) -> anyhow::Result<(Duration, Record)> {
        let [kind] = self.read()?;
        let nanos = f64::from_le_bytes(self.read()?);
        let value = u32::from_le_bytes(self.read()?);
        let mut bytes = vec![0; u32::from_le_bytes(self.read()?) as usize];
        self.records.read_exact(&mut bytes)?;
        let record = match kind {
            0 => Record::Pin {
                number: value / 2,
                high: value % 2 == 1,
            },
            1 => Record::Write {
                hertz: value,
                bytes,
            },
            2 => Record::Exchange {
                hertz: value,
                bytes,
            },
            3 => Record::Tick {
                address: value & !1,
                asleep: value % 2 == 1,
            },
            4 => Record::Breakpoint { code: value },
            5 => Record::Memory(bytes),
            6 => {
                let rows = bytes.as_chunks().0.as_chunks().0.iter();
                Record::Profile(rows.map(|row| row.map(u32::from_le_bytes)).collect())
            }
            7 => Record::Fault {
                address: value,
                message: String::from_utf8_lossy(&bytes).into_owned(),
            },
            _ => bail!("the emulator sent a record of kind {kind}"),
        };
        Ok((Duration::from_nanos(nanos as u64), record))
    }

    fn read<const N: usize>(&mut self) -> anyhow::Result<[u8; N]> {
        let mut bytes = [0; N];
        let read = self.records.read_exact(&mut bytes);
        read.context("the emulator stopped").map(|()| bytes)
    }

    pub(super) fn reply(&mut self, bytes: &[u8]) -> anyhow::Result<()> {
        let written = self.replies.write_all(bytes);
        written.context("the emulator stopped")
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        let _ = self.node.kill();
        let _ = self.node.wait();
    }
}

/// The scripts run from a copy, so that npm's packages stay out of the source tree.
fn folder() -> PathBuf {
    workspace_root().join("target").join("rp2040js")
}

/// Installs the pinned rp2040js and our scripts, or says what is missing.
pub(crate) fn install() -> anyhow::Result<()> {
    for program in ["node", NPM] {
        command::output(Command::new(program).arg("--version")).context(
            "the RP2040 emulator needs Node.js 18 or later, with npm: \
             `apt-get install nodejs npm` on Debian, `brew install node` on macOS",
        )?;
    }
    let (source, folder) = (workspace_root().join("xtask/rp2040js"), folder());
    fs::create_dir_all(&folder)?;
    for file in fs::read_dir(&source)? {
        let name = file?.file_name();
        fs::copy(source.join(&name), folder.join(&name))
            .with_context(|| format!("cannot copy {} to {}", name.display(), folder.display()))?;
    }
    let (lock, installed) = (
        fs::read(source.join(LOCK))?,
        folder.join("node_modules/.installed"),
    );
    if fs::read(&installed).ok().as_ref() != Some(&lock) {
        let mut npm = Command::new(NPM);
        npm.args(["ci", "--ignore-scripts", "--no-audit", "--no-fund"]);
        command::output(npm.current_dir(&folder)).context("cannot install rp2040js")?;
        fs::write(installed, lock)?;
    }
    Ok(())
}
