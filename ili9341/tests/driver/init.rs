//! What init sends, and how it fails.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{
    Builder, ColorOn, Error, Panel, PinError,
    bus::link::Serial,
    panels::{GenericIli9488, Mi0283qt, Waveshare35b},
};
use ili9341_sim::{Fault, Simulator};

use crate::support::{marks::assert_draws_right, *};

mod own {
    ili9341_macros::include_spec!("tests/specs/silent_panel.yaml");
    ili9341_macros::include_spec!("tests/specs/square_panel.yaml");
    ili9341_macros::include_spec!("tests/specs/restarting_panel.yaml");
}

#[test]
fn the_module_gets_its_makers_sequence_and_then_the_drivers_modes() {
    let sim = board("mi0283qt").build();
    Builder::new(Mi0283qt, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    // INIT() of the MI0283QT-11 module specification.
    let maker = "01, 28, CF 00 83 30, ED 64 03 12 81, E8 85 01 79, CB 39 2C 00 34 02, F7 20, EA 00 00, \
        C0 26, C1 11, C5 35 3E, C7 BE, 36 48, 3A 55, B1 00 1B, F2 08, 26 01, \
        E0 1F 1A 18 0A 0F 06 45 87 32 0A 07 02 07 05 00, E1 00 25 27 05 10 09 3A 78 4D 05 18 0D 38 3A 1F, \
        2A 00 00 00 EF, 2B 00 00 01 3F, B7 07, B6 0A 82 27 00, 11, 29, 2C";
    assert_eq!(
        commands(&sim).join(", "),
        format!("{maker}, 36 48, 3A 55, 20")
    );
}

#[test]
fn a_users_panel_goes_out_as_written_and_the_drivers_modes_hold() {
    let sim = board(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/specs/square_panel.yaml"
    ))
    .build();
    let mut display = Builder::new(own::SquarePanel, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    assert_eq!(
        commands(&sim).join(", "),
        "01, F1 01 02, B6 08 82, 36 A0, 3A 66, 21, 36 00, 3A 55, 11, 29"
    );
    assert_eq!(display.size(), Size::new(240, 240));
    assert_draws_right(&sim, &mut display);
    sim.assert_no_errors();
}

#[test]
fn what_a_reset_in_the_table_undoes_is_sent_again() {
    let sim = board("generic-ili9341").build();
    let builder = Builder::new(own::RestartingPanel, spi(&sim));
    builder.init(&mut sim.delay()).unwrap();
    assert_eq!(
        commands(&sim).join(", "),
        "01, 20, 11, 29, 01, 36 00, 3A 55, 20, 11, 29"
    );
    sim.assert_no_errors();
}

#[test]
fn init_sends_exactly_one_inversion_command() {
    fn sent<P: Panel>(panel: P, inverted: Option<bool>) -> Vec<String>
    where
        Rgb565: ColorOn<P::Chip, Serial>,
    {
        let sim = board("generic-ili9341").build();
        let builder = Builder::new(panel, spi(&sim)).inverted(inverted.unwrap_or(P::INVERTED));
        builder.init(&mut sim.delay()).unwrap();
        commands(&sim)
            .into_iter()
            .filter(|sent| sent == "20" || sent == "21")
            .collect()
    }
    assert_eq!(sent(Mi0283qt, None), ["20"]);
    assert_eq!(sent(Mi0283qt, Some(true)), ["21"]);
    assert_eq!(sent(GenericIli9488, None), ["20"]);
    assert_eq!(sent(Waveshare35b, None), ["21"]);
    assert_eq!(sent(own::SquarePanel, None), ["21"]);
    assert_eq!(sent(own::SquarePanel, Some(false)), ["20"]);
}

/// ILI9341 datasheet V1.11, pages 219 and 220.
#[test]
fn init_waits_before_it_turns_on_a_display_that_the_table_left_off() {
    let sim = board("tests/specs/silent_panel.yaml").build();
    Builder::new(own::SilentPanel, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    let sent = sim.take_commands();
    let time = |opcode| {
        sent.iter()
            .find(|it| it.opcode == opcode)
            .unwrap()
            .time
            .unwrap()
    };
    assert_eq!((time(0x29) - time(0x11)).as_millis(), 60 + 34);
}

#[test]
fn errors_name_their_source_and_keep_its_cause() {
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .reset_pin(sim.reset_pin())
        .build()
        .unwrap();
    let mut message = |operation| {
        sim.inject(Fault::at(operation));
        let error: Box<dyn std::error::Error> = display.init(&mut sim.delay()).unwrap_err().into();
        error.to_string()
    };
    assert_eq!(message(0), "a display pin failed: BusError");
    assert_eq!(message(1), "the display bus failed: Dc(BusError)");
    assert_eq!(message(2), "the display bus failed: Spi(BusError)");
}

#[test]
fn one_function_can_init_and_draw_with_a_reset_pin() {
    use ili9341_sim::BusError;
    type Failure = Error<ili9341::bus::SpiError<BusError, BusError>, PinError>;
    fn start(sim: &Simulator) -> Result<(), Failure> {
        let builder = Builder::new(Mi0283qt, spi(sim)).reset_pin(sim.reset_pin());
        let mut display = builder.init(&mut sim.delay())?;
        display.clear(Rgb565::RED)?;
        Ok(display.set_partial_mode(0..321)?)
    }
    let sim = board("mi0283qt").build();
    assert_eq!(start(&sim), Err(Error::OutOfRange));
    sim.inject(Fault::at(0));
    assert!(matches!(start(&sim), Err(Error::Pin(_))));
}
