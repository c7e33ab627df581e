//! Random children of `mipi-dcs` that move opcodes, resize the window's parameters and permute
//! MADCTL. Each is refused by `check`, or draws the right picture.

mod referee;

use std::{fmt::Write, fs, path::Path, process::Command};

use ili9341::Orientation;
use ili9341_sim::{Controller, Image};
use ili9341_spec::model::Spec;
use proptest::{
    strategy::{Strategy, ValueTree},
    test_runner::TestRunner,
};

use self::referee::{Choices, any_choices};
use crate::support::paper::on_glass;

const CHILDREN: usize = 24;

/// Prints a line for each orientation: the bytes that draw a picture, with `*` before an opcode.
const PROGRAM: &str = r#"
use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use ili9341::{Builder, ColorOn, Error, Orientation, Panel, bus::{Bus, Interface, PixelFormat, link::Serial}};

struct Printer;

impl Interface for Printer {
    type Link = Serial;
    type Error = ();
    fn command(&mut self, opcode: u8) -> Result<(), ()> {
        Ok(print!("*{opcode:02X} "))
    }
    fn parameters(&mut self, bytes: &[u8]) -> Result<(), ()> {
        Ok(bytes.iter().for_each(|byte| print!("{byte:02X} ")))
    }
    fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), ()> {
        self.parameters(bytes)
    }
}

impl embedded_hal::delay::DelayNs for Printer {
    fn delay_ns(&mut self, _: u32) {}
}

fn run<P: Panel + Copy>(panel: P) where Rgb565: ColorOn<P::Chip, Serial> {
    for orientation in Orientation::ALL {
        let mut buffer = [0; 16];
        let builder = Builder::new(panel, Bus::custom(Printer, &mut buffer));
        match builder.orientation(orientation).init(&mut Printer) {
            Ok(mut display) => {
                display.clear(Rgb565::BLUE).unwrap();
                display.fill_solid(&Rectangle::new(Point::new(1, 2), Size::new(3, 2)), Rgb565::RED).unwrap();
                let dots = [(5, 0), (5, 1), (0, 4)].map(|(x, y)| Pixel(Point::new(x, y), Rgb565::GREEN));
                display.draw_iter(dots).unwrap();
                println!();
            }
            Err(error) => println!("{}", if error == Error::Unsupported { "refused" } else { "failed" }),
        }
    }
}
"#;

/// What `PROGRAM` means to draw.
fn picture((width, height): (u16, u16)) -> Image {
    Image::from_fn(width, height, |x, y| match (x, y) {
        (1..=3, 2..=3) => [255, 0, 0],
        (5, 0 | 1) | (0, 4) => [0, 255, 0],
        _ => [0, 0, 255],
    })
}

/// Builds and runs `main` in a crate of its own, since a chip's spec becomes constants.
fn run(folder: &Path, main: &str) -> String {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let [driver, regs] = ["ili9341", "ili9341-regs"].map(|name| root.join(name));
    let manifest = format!(
        "[package]\nname = 'random-chips'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\nembedded-graphics-core = '0.4'\nembedded-hal = '1'\n\
         ili9341.path = {driver:?}\nili9341-regs = {{ path = {regs:?}, default-features = false }}\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("src/main.rs"), main).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--target-dir", "target"]);
    let output = cargo.current_dir(folder).output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn commands(line: &str) -> impl Iterator<Item = Vec<u8>> {
    let byte = |word| u8::from_str_radix(word, 16).unwrap();
    let commands = line.split('*').skip(1);
    commands.map(move |command| command.split_whitespace().map(byte).collect())
}

#[test]
fn each_is_refused_or_draws_the_right_picture() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random-chips");
    fs::create_dir_all(folder.join("src")).unwrap();
    let mut runner = TestRunner::deterministic();
    let (mut accepted, mut source, mut calls) = (Vec::new(), PROGRAM.to_owned(), String::new());
    for index in 0..CHILDREN {
        let choices: Choices = any_choices().new_tree(&mut runner).unwrap().current();
        fs::write(folder.join("chip.yaml"), choices.chip()).unwrap();
        fs::write(folder.join("panel.yaml"), choices.panel()).unwrap();
        let checked = ili9341_spec::check(folder.join("panel.yaml").to_str().unwrap());
        assert_eq!(
            checked.is_ok(),
            choices.can_be_driven(),
            "{choices:?}\n{:?}",
            checked.err()
        );
        let Ok(loaded) = checked else { continue };
        let rust = ili9341_codegen::rust(&loaded.spec);
        write!(source, "mod child{index} {{\n{rust}}}\n").unwrap();
        write!(calls, "run(child{index}::Glass);").unwrap();
        accepted.push((choices, loaded.spec));
    }
    assert!((CHILDREN / 2..CHILDREN).contains(&accepted.len()));

    let output = run(&folder, &format!("{source}\nfn main() {{ {calls} }}"));
    let mut lines = output.lines();
    for (choices, spec) in accepted {
        let Spec::Panel(panel) = spec else {
            unreachable!()
        };
        for orientation in Orientation::ALL {
            let line = lines.next().unwrap();
            if orientation.swaps_axes() && !choices.exchanges() {
                assert_eq!(line, "refused");
                continue;
            }
            println!("{choices:?} {orientation:?}");
            let expected = on_glass(
                &picture(orientation.screen_size(Choices::GLASS)),
                orientation,
            );
            choices.show(commands(line)).assert_eq(&expected);
            let mut simulated = Controller::for_panel(&panel);
            for command in commands(line) {
                simulated.command(command[0]);
                simulated.data(&command[1..]);
            }
            simulated.finish();
            simulated.glass().to_rgb565().assert_eq(&expected);
            assert_eq!(simulated.findings(), []);
        }
    }
}
