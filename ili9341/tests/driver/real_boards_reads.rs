//! What real chips answer that the first simulator did not.

use std::time::Duration;

use embedded_hal::{
    digital::OutputPin,
    spi::{ErrorType, Operation, SpiDevice},
};
use ili9341::{
    Builder, Error, Identity,
    bus::{Parallel, Spi, ThreeWireSpi},
    panels::{GenericIli9341, GenericIli9486, GenericIli9488},
    regs::mipi_dcs::ReadScanline,
};

use crate::support::{ports::gpio_port, *};

/// A chip that answers any read with these bits, whatever was sent. No simulator has a say.
struct Answers([u8; 4]);

impl ErrorType for Answers {
    type Error = std::convert::Infallible;
}

impl SpiDevice for Answers {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        // The chip is silent during the opcode.
        let mut wire = [0].into_iter().chain(self.0);
        for operation in operations {
            match operation {
                Operation::Write(bytes) => bytes.iter().for_each(|_| _ = wire.next()),
                Operation::Read(bytes)
                | Operation::TransferInPlace(bytes)
                | Operation::Transfer(bytes, _) => {
                    bytes.fill_with(|| wire.next().unwrap_or(0));
                }
                Operation::DelayNs(_) => {}
            }
        }
        Ok(())
    }
}

struct Unwired;

impl embedded_hal::digital::ErrorType for Unwired {
    type Error = std::convert::Infallible;
}

impl OutputPin for Unwired {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// vindar/ILI9341_T4 clocks 17 bits after 45h and keeps the last nine.
#[test]
fn line_06_the_scanline_follows_one_dummy_clock() {
    let wire = Answers((301_u32 << 15).to_be_bytes());
    let bus = Spi::new(wire, Unwired, buffer(64));
    let mut display = Builder::new(GenericIli9486, bus).build().unwrap();
    assert_eq!(display.read::<ReadScanline>().unwrap().line(), 301);
}

#[test]
fn line_06_the_wait_ends_at_the_true_line() {
    let (sim, mut display) = module();
    // The refresh has 320 lines and two porches of two.
    for line in [300, 0, 161, 323, 1] {
        display.wait_for_scanline(line, &mut sim.delay()).unwrap();
        let now = sim.inspect(|chip| chip.scanline()).unwrap();
        assert!((now + 324 - line) % 324 <= 2, "{now} for {line}");
    }
}

#[test]
fn line_06_a_line_that_is_never_reached_is_an_error() {
    let (sim, mut display) = module();
    for line in [1000, u16::MAX, 324] {
        let outcome = display.wait_for_scanline(line, &mut sim.delay());
        assert_eq!(outcome, Err(Error::OutOfRange), "{line}");
    }
    // Longer porches bring the line into being.
    display.send_raw(0xB5, &[20, 20, 10, 20]).unwrap();
    assert_eq!(display.wait_for_scanline(340, &mut sim.delay()), Ok(()));

    let (sim, mut display) = running(GenericIli9488, "generic-ili9488");
    let outcome = display.wait_for_scanline(1000, &mut sim.delay());
    assert_eq!(outcome, Err(Error::OutOfRange));
}

#[test]
fn line_10_another_chip_is_told_from_none_and_nothing_is_written_to_it() {
    macro_rules! ask {
        ($sim:ident => $panel:expr, $bus:expr) => {{
            let $sim = board("tests/specs/stranger_panel.yaml")
                .bus_hz(2_000_000)
                .build();
            let mut display = Builder::new($panel, $bus).build().unwrap();
            assert_eq!(display.identify(), Ok(Identity::Other([0x5C, 0x89, 0xF0])));
            let sent = commands(&$sim);
            assert_eq!(sent[0], "04");
            assert!(
                sent.iter().all(|it| ["04", "D3"].contains(&&**it)),
                "{sent:?}"
            );
        }};
    }
    ask!(sim => GenericIli9341, spi(&sim));
    ask!(sim => GenericIli9486, spi(&sim));
    ask!(sim => GenericIli9488, ThreeWireSpi::new(sim.spi_3wire(), buffer(64)));
    ask!(sim => GenericIli9341, Parallel::new(gpio_port::<8>(&sim), buffer(64)));
}

#[test]
fn line_10_an_opcode_that_the_panels_own_chip_uses_is_not_written() {
    ili9341_macros::include_spec!("tests/specs/blank_stranger_panel.yaml");
    let sim = board("tests/specs/blank_stranger_panel.yaml").build();
    let mut display = Builder::new(BlankStrangerPanel, spi(&sim)).build().unwrap();
    assert_eq!(display.identify(), Ok(Identity::Other([0; 3])));
    assert!(commands(&sim).iter().all(|it| !it.starts_with("D9")));
}

#[test]
fn line_10_nothing_is_written_to_a_chip_that_cannot_be_heard() {
    let sim = board("tests/specs/stranger_panel.yaml").miso(false).build();
    let mut display = Builder::new(GenericIli9341, spi(&sim)).build().unwrap();
    assert_eq!(display.identify(), Err(Error::NoReply));
    let sent = commands(&sim);
    let reads = ["04", "09", "0A", "DA", "DB", "DC", "D3"];
    assert!(sent.iter().all(|it| reads.contains(&&it[..2])), "{sent:?}");
}

#[test]
fn line_10_every_built_in_chip_is_identified_and_none_is_harmed() {
    let panels = ili9341_sim::spec::built_in_names().filter_map(ili9341_sim::spec::built_in_panel);
    for panel in panels.filter(|it| it.name == format!("generic-{}", it.chip.name)) {
        let sim = board(&panel.name).bus_hz(2_000_000).build();
        sim.advance(Duration::from_secs(1));
        let mut display = Builder::new(GenericIli9341, spi(&sim)).build().unwrap();
        let found = display
            .identify()
            .map_or("Other".into(), |it| format!("{it:?}"));
        let name = panel.chip.name.as_str();
        match panel.chip.display.as_ref().unwrap().identity {
            // No datasheet of ours gives an ID for these.
            None if name != "st7735-gm01" => assert!(found.starts_with("Other"), "{name}: {found}"),
            _ => assert_eq!(found.to_lowercase(), name.trim_end_matches("-gm01")),
        }
        assert!(
            sim.findings()
                .iter()
                .all(|it| it.rule != "irreversible-write"),
            "{found}"
        );
    }
}
