//! The repository's own chores.

use clap::Parser;

mod bench;
mod bench_codegen;
mod bench_decode;
mod bench_device;
mod codegen;
mod command;
mod cross;
mod demo;
mod emulate;
mod emulator;
mod firmware;
mod msrv;
mod repository;
mod semver;
mod trial;
mod window;

/// The repository's own chores.
#[derive(Debug, Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Rewrites the generated files from the specs.
    Codegen(codegen::Args),
    /// Generates from the specs, runs a demo on the simulator and writes target/demo/NAME.png.
    Demo(demo::Args),
    /// Builds the drivers for each bare-metal target, and builds and lints the boards.
    Firmware(firmware::Args),
    /// Compiles the published crates with the oldest Rust that they promise.
    Msrv,
    /// Runs the RP2040 examples in an emulator, checks their pictures and writes them to target/emulate.
    Emulate,
    /// Times drawing on an emulated RP2040 and counts its instructions, beside other drivers'.
    Bench(bench::Args),
    /// Times the generator, and clean builds of its code beside device-driver's.
    BenchCodegen(bench_codegen::Args),
    /// Times the decoding of long captures, beside sigrok-cli.
    BenchDecode(bench_decode::Args),
    /// Counts the flash and instructions of register access, beside device-driver's.
    BenchDevice,
    /// Runs a demo in a real window under Xvfb, drags the mouse and checks the picture.
    Window,
    /// Follows the manual as a new user would, by git URL and from .crate files.
    Trial,
    /// Fails if a program or a spec written against a release would break.
    Semver(semver::Args),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Codegen(args) => codegen::run(&args),
        Task::Demo(args) => demo::run(&args),
        Task::Firmware(args) => firmware::run(&args),
        Task::Msrv => msrv::run(),
        Task::Emulate => emulate::run(),
        Task::Bench(args) => bench::run(&args),
        Task::BenchCodegen(args) => bench_codegen::run(&args),
        Task::BenchDecode(args) => bench_decode::run(&args),
        Task::BenchDevice => bench_device::run(),
        Task::Window => window::run(),
        Task::Trial => trial::run(),
        Task::Semver(args) => semver::run(&args),
    }
}
