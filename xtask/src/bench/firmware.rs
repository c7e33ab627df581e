//! Building, running and inspecting the benchmark's programs.

use std::process::Command;

use anyhow::{Context, ensure};

use super::results::{Flash, Results, Run};
use crate::{
    command,
    cross::{CORTEX_M0, Cross},
    emulator::Elf,
    repository::workspace_root,
};

const QEMU: &str = "qemu-system-arm";
const MISSING_FUNCTION: &str = "this_firmware_can_panic";
/// The programs that are linked beside `size_ours`, with no more features.
const SIZED: [&str; 7] = [
    "size_circle",
    "size_empty",
    "size_everything",
    "size_mipidsi",
    "size_published",
    "size_setter",
    "size_shapes",
];
/// The rasterisers of polylines, triangles and sectors.
const NOT_FOR_CIRCLES: [&str; 4] = [
    "shapes::joint",
    "shapes::outline",
    "shapes::pie",
    "shapes::sine",
];

pub(super) fn measure() -> anyhow::Result<Results> {
    let cross = Cross::find(CORTEX_M0)?;
    eprintln!("Building for {CORTEX_M0} with {}", cross.version()?);
    let planted =
        command::output(build(&cross, "size", "size_ours")?.args(["--features", "plant-panic"]));
    ensure!(
        planted
            .as_ref()
            .is_err_and(|error| error.to_string().contains(MISSING_FUNCTION)),
        "the link-time check did not find a planted panic: {planted:?}"
    );
    let flash = flash(&cross)?;

    command::run(&mut build(&cross, "release", "run_*")?)?;
    let run = |name| count(&cross, name);
    Ok(Results {
        compiler: cross.version()?,
        floor: run("floor")?,
        ours: run("ours")?,
        ours_generic: run("ours_generic")?,
        ours_ili9488: run("ours_ili9488")?,
        framebuffer: run("framebuffer")?,
        blits: run("blits")?,
        shapes: run("shapes")?,
        bands: run("bands")?,
        mipidsi: run("mipidsi")?,
        mipidsi_ili9488: run("mipidsi_ili9488")?,
        published: run("published")?,
        flash,
    })
}

fn build(cross: &Cross, profile: &str, binary: &str) -> anyhow::Result<Command> {
    let mut cargo = cross.cargo("build", &workspace_root().join("bench"))?;
    cargo.args(["--locked", "--quiet", "--profile", profile, "--bin", binary]);
    Ok(cargo)
}

/// Links the programs that are never run, which shows that the driver cannot panic.
pub(super) fn flash(cross: &Cross) -> anyhow::Result<Flash> {
    let link = |programs: &[&str], features| {
        let mut cargo = build(cross, "size", "size_ours")?;
        cargo.args(["--features", features]);
        cargo.args(programs.iter().flat_map(|program| ["--bin", program]));
        command::run(&mut cargo).with_context(|| {
            format!("if the linker misses `{MISSING_FUNCTION}`, the driver has gained a panic path")
        })
    };
    let sized = |name: &str| Elf::read(&cross.artifact("size", name));
    link(&["size_smooth"], "unused")?;
    let with_unused = sized("size_ours")?.flash()?;
    link(&SIZED, "")?;
    let without = sized("size_ours")?.flash()?;
    ensure!(
        with_unused == without,
        "chips and features that it does not use change a firmware from {without} to {with_unused} bytes"
    );
    let (circle, all) = (sized("size_circle")?, sized("size_shapes")?);
    for module in NOT_FOR_CIRCLES {
        ensure!(
            all.functions()?.mention(module) && !circle.functions()?.mention(module),
            "`{module}` must be in `size_shapes`, and not in `size_circle`"
        );
    }
    let setter = sized("size_setter")?;
    ensure!(
        setter.code_of("by_setters")? == setter.code_of("by_literals")?,
        "constant setters no longer compile to the same code as literal bytes"
    );
    let empty = sized("size_empty")?.flash()?;
    let added = |name| anyhow::Ok(sized(name)?.flash()? - empty);
    Ok(Flash {
        ours: added("size_ours")?,
        with_circle: added("size_circle")?,
        with_shapes: added("size_shapes")?,
        mipidsi: added("size_mipidsi")?,
        published: added("size_published")?,
    })
}

/// Builds `run_NAME`, and runs it in QEMU.
pub(super) fn count(cross: &Cross, name: &str) -> anyhow::Result<Run> {
    command::output(Command::new(QEMU).arg("--version")).with_context(|| {
        format!("the benchmark needs {QEMU}: `apt-get install {QEMU}` on Debian, `brew install qemu` on macOS")
    })?;
    let binary = format!("run_{name}");
    command::run(&mut build(cross, "release", &binary)?)?;
    let mut qemu = Command::new(QEMU);
    qemu.args(["-M", "mps2-an385", "-nographic", "-icount", "shift=0"]);
    qemu.args(["-semihosting-config", "enable=on,target=native", "-kernel"]);
    Run::parse(&command::output(
        qemu.arg(cross.artifact("release", &binary)),
    )?)
}
