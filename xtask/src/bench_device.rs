//! Register access on a Cortex-M0: the programs of `bench/device`, run under QEMU.

use std::{collections::HashMap, process::Command};

use anyhow::{Context, ensure};
use object::{Object, ObjectSection, ObjectSymbol, SymbolKind};

use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    repository::workspace_root,
};

const CONTENDERS: [&str; 3] = ["ours", "peer", "by_hand"];
/// Each opt-level, and the most that we may take in per cent of the code by hand. At "z" that code
/// has a stack frame so small that `push` and `pop` make it, which saves it two instructions.
const LEVELS: [(&str, u64); 3] = [("3", 110), ("\"s\"", 110), ("\"z\"", 120)];
/// The same for the read with a checksum, at every level.
const CHECKED_PERCENT: u64 = 120;
const FUNCTIONS: usize = 7;
/// The packages whose code is measured. `core` and the macros are built once for all levels.
const MEASURED: [&str; 4] = [
    "bench-device",
    "device-driver",
    "embedded-hal",
    "ili9341-regs",
];

/// One function of one contender.
struct Row {
    name: String,
    flash: u64,
    instructions: u64,
    /// Its traffic and result.
    work: String,
}

pub(crate) fn run() -> anyhow::Result<()> {
    let cross = Cross::find(CORTEX_M0)?;
    println!("Flash bytes / instructions with {}\n", cross.version()?);
    println!("| Function | opt-level | Ours | device-driver | By hand |\n|---|---|---|---|---|");
    let mut misses = Vec::new();
    for (level, percent) in LEVELS {
        let mut build = cross.cargo("build", &workspace_root().join("bench/device"))?;
        build.args(["--locked", "--quiet", "--release"]);
        for package in MEASURED {
            let setting = format!("profile.release.package.{package}.opt-level={level}");
            build.args(["--config", &setting]);
        }
        command::run(&mut build)?;
        let [ours, peer, hand] = CONTENDERS.map(|name| measure(&cross, name));
        let (ours, peer, hand) = (ours?, peer?, hand?);

        for ((ours, peer), hand) in ours.iter().zip(&peer).zip(&hand) {
            let (name, rows) = (&ours.name, [ours, peer, hand]);
            let works = rows.map(|it| &it.work);
            ensure!(
                works == [&hand.work; 3],
                "the contenders differ in {name}: {works:?}"
            );
            let cells = rows.map(|it| format!("{} / {}", it.flash, it.instructions));
            println!("| `{name}` | {level} | {} |", cells.join(" | "));
            let percent = if name == "checked_read" {
                CHECKED_PERCENT
            } else {
                percent
            };
            let meets = |[ours, peer, hand]: [u64; 3]| ours <= peer && ours * 100 <= hand * percent;
            if !meets(rows.map(|it| it.flash)) || !meets(rows.map(|it| it.instructions)) {
                misses.push(format!("{name} at opt-level {level}"));
            }
        }
    }
    ensure!(
        misses.is_empty(),
        "above device-driver, or too far above the code by hand: {}",
        misses.join(", ")
    );
    Ok(())
}

fn measure(cross: &Cross, name: &str) -> anyhow::Result<Vec<Row>> {
    let path = cross.artifact("release", name);
    let bytes = std::fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let file = object::File::parse(&*bytes)?;

    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(["-M", "mps2-an385", "-nographic", "-icount", "shift=0"]);
    qemu.args(["-semihosting-config", "enable=on,target=native", "-kernel"]);
    let printed = command::output(qemu.arg(&path))?;
    let row = |line: &str| {
        let (name, rest) = line.split_once(' ')?;
        let (instructions, work) = rest.split_once(' ')?;
        Some(Row {
            name: name.into(),
            flash: flash(&file, file.symbol_by_name(name)?.address())?,
            instructions: instructions.parse().ok()?,
            work: work.into(),
        })
    };
    let rows: Option<Vec<_>> = printed.lines().map(row).collect();
    (rows.filter(|rows| rows.len() == FUNCTIONS))
        .with_context(|| format!("{name} did not report {FUNCTIONS} functions:\n{printed}"))
}

/// The bytes of the function at `start`, and of all that it calls by name.
fn flash(file: &object::File<'_>, start: u64) -> Option<u64> {
    let functions = file.symbols().filter(|it| it.kind() == SymbolKind::Text);
    let functions: HashMap<_, _> = (functions.filter(|it| it.size() > 0))
        // Bit 0 of a function's address only marks it as Thumb.
        .map(|it| (it.address() & !1, it.size()))
        .collect();
    let text = file.section_by_name(".text")?;
    let (mut reached, mut next) = (vec![start & !1], 0);
    while let Some(&start) = reached.get(next) {
        let code = text.data_range(start, *functions.get(&start)?).ok()??;
        for (offset, bytes) in code.windows(4).enumerate().step_by(2) {
            let target = call_target(start + offset as u64, bytes);
            reached.extend(target.filter(|it| functions.contains_key(it) && !reached.contains(it)));
        }
        next += 1;
    }
    Some(reached.iter().map(|start| functions[start]).sum())
}

/// Where the four bytes at `address` go, if they are a `BL` within 4 MiB.
fn call_target(address: u64, bytes: &[u8]) -> Option<u64> {
    let [high, low] = [0, 2].map(|at| i32::from(u16::from_le_bytes([bytes[at], bytes[at + 1]])));
    let offset = (high << 21 >> 9) | (low & 0x7FF) << 1;
    (high >> 11 == 0b11110 && low >> 11 == 0b11111)
        .then(|| address.wrapping_add_signed(4 + i64::from(offset)))
}
