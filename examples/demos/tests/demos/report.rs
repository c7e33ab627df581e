//! The report that a user pastes into a bug report.

use ili9341::{Builder, bus::Spi, panels::GenericIli9341};
use ili9341_demos::report;
use ili9341_sim::Simulator;

/// The report of an ILI9341's driver on the simulated `panel`.
fn report_on(panel: &str) -> String {
    let sim = Simulator::builder(panel).unwrap();
    let sim = sim.bus_hz(report::CLOCK_HZ).build();
    let mut buffer = [0; 512];
    let builder = Builder::new(GenericIli9341, Spi::new(sim.spi(), sim.dc(), &mut buffer));
    let mut text = String::new();
    report::write(&mut builder.init(&mut sim.delay()).unwrap(), &mut text).unwrap();
    text
}

#[test]
fn a_working_panel_reads_back_what_was_written() {
    let text = report_on("generic-ili9341");
    // Datasheet 8.2.5: booster on, awake, normal mode, display on.
    for part in ["Ok(Ili9341)", "Ok(Good)", "0Ah          Ok([9C])"] {
        assert!(text.contains(part), "no {part:?} in\n{text}");
    }
    assert_eq!(text.matches("as written").count(), 4, "{text}");
}

#[test]
fn another_chip_is_named_and_its_pixels_differ() {
    let text = report_on("generic-ili9488");
    assert!(text.contains("Ok(Ili9488)"), "{text}");
    assert!(!text.contains("as written"), "{text}");
}
