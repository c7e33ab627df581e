//! Reading registers and pixels on every bus that can.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ili9341::{
    Builder, Error, Health, Identity, Rotation,
    bus::{Parallel, ReadVia, Spi, ThreeWireSpi, link},
    panels::*,
    regs::{ili9341::ReadId4, ili9341::ReadStatus, mipi_dcs::ReadPowerMode},
};

use crate::support::{
    ports::{gpio_port, word_port},
    *,
};

#[test]
fn a_serial_read_is_one_transaction_with_a_dummy_clock_only_for_long_replies() {
    let sim = board("mi0283qt").build();
    let mut display = Builder::new(Mi0283qt, spi(&sim)).build().unwrap();
    sim.advance(std::time::Duration::from_secs(1));
    assert_eq!(
        hex(&display.read::<ReadStatus>().unwrap().to_bytes()),
        "00 61 00 00"
    );
    assert_eq!(
        hex(&display.read::<ReadPowerMode>().unwrap().to_bytes()),
        "08"
    );
    let seen: Vec<_> = sim
        .take_transactions()
        .iter()
        .map(|seen| [hex(&seen.written), hex(&seen.read)])
        .collect();
    assert_eq!(seen, [["09", "00 30 80 00 00"], ["0A", "08"]]);
}

#[test]
fn an_extended_register_is_read_through_the_index_command() {
    let (sim, mut display) = module();
    assert_eq!(
        hex(&display.read::<ReadId4>().unwrap().to_bytes()),
        "00 93 41"
    );
    assert_eq!(
        wire(&sim).join(", "),
        "*D9, 11, *D3, *D9, 12, *D3, *D9, 13, *D3, *D9, 00"
    );
}

/// Wider than one piece of a read, and of odd width.
const WIDTH: u32 = 37;

macro_rules! reads_everything {
    ($($test:ident: $panel:ident $file:literal $chip:ident, |$sim:ident| $bus:expr;)*) => {$(
        #[test]
        fn $test() {
            let $sim = board($file).build();
            let builder = Builder::new($panel, $bus).orientation(Rotation::Deg270);
            let mut display = builder.init(&mut $sim.delay()).unwrap();
            assert_eq!(display.identify(), Ok(Identity::$chip));
            // Booster, awake, normal mode and display on.
            assert_eq!(display.read::<ReadPowerMode>().unwrap().to_bytes(), [0x9C]);
            assert_eq!(display.health(), Ok(Health::Good));

            let place = area(3, 5, WIDTH, 2);
            let drawn = (0..2 * WIDTH as u8).map(|n| Rgb565::new(n % 32, 63 - n % 64, n * 3 % 32));
            display.fill_contiguous(&place, drawn.clone()).unwrap();
            let mut read = [Rgb666::BLACK; 2 * WIDTH as usize];
            display.read_pixels(&place, &mut read).unwrap();
            let read = read.map(|color| Rgb565::new(color.r() / 2, color.g(), color.b() / 2));
            assert_eq!(read.to_vec(), drawn.collect::<Vec<_>>());

            display.clear(Rgb565::GREEN).unwrap();
            assert!($sim.glass().to_rgb565().pixels().iter().all(|&pixel| pixel == [0, 255, 0]));
            $sim.assert_no_errors();
        }
    )*};
}

reads_everything! {
    ili9341_on_spi: Mi0283qt "mi0283qt" Ili9341, |sim| spi(&sim).with_transfer_limit(16);
    ili9486_on_spi: GenericIli9486 "generic-ili9486" Ili9486, |sim| spi(&sim);
    ili9488_on_spi: GenericIli9488 "generic-ili9488" Ili9488, |sim| spi(&sim);
    ili9341_on_three_wires: Mi0283qt "mi0283qt" Ili9341, |sim| ThreeWireSpi::new(sim.spi_3wire(), buffer(64));
    ili9488_on_three_wires: GenericIli9488 "generic-ili9488" Ili9488, |sim| ThreeWireSpi::new(sim.spi_3wire(), buffer(64));
    ili9341_on_eight_pins: Mi0283qt "mi0283qt" Ili9341, |sim| Parallel::new(gpio_port::<8>(&sim), buffer(64));
    ili9486_on_eight_lines: GenericIli9486 "generic-ili9486" Ili9486, |sim| Parallel::new(word_port::<link::Parallel8, 8>(&sim), buffer(64));
    ili9486_on_nine_lines: GenericIli9486 "generic-ili9486" Ili9486, |sim| Parallel::new(word_port::<link::Parallel9, 9>(&sim), buffer(64));
    ili9486_on_sixteen_lines: GenericIli9486 "generic-ili9486" Ili9486, |sim| Parallel::new(word_port::<link::Parallel16, 16>(&sim), buffer(64));
    ili9488_on_sixteen_lines: GenericIli9488 "generic-ili9488" Ili9488, |sim| Parallel::new(word_port::<link::Parallel16, 16>(&sim), buffer(64));
    ili9488_on_eighteen_lines: GenericIli9488 "generic-ili9488" Ili9488, |sim| Parallel::new(word_port::<link::Parallel18, 18>(&sim), buffer(64));
    st7789_on_spi: GenericSt7789 "generic-st7789" St7789, |sim| spi(&sim);
    st7789_on_eight_lines: GenericSt7789 "generic-st7789" St7789, |sim| Parallel::new(word_port::<link::Parallel8, 8>(&sim), buffer(64));
    st7796_on_spi: GenericSt7796 "generic-st7796" St7796, |sim| spi(&sim);
    st7796_on_eight_lines: GenericSt7796 "generic-st7796" St7796, |sim| Parallel::new(word_port::<link::Parallel8, 8>(&sim), buffer(64));
    st7735_on_spi: GenericSt7735 "generic-st7735" St7735, |sim| spi(&sim).with_transfer_limit(16);
    st7735_on_eight_lines: GenericSt7735 "generic-st7735" St7735, |sim| Parallel::new(word_port::<link::Parallel8, 8>(&sim), buffer(64));
    st7735_on_three_wires: St7735Glass128x160 "st7735-glass-128x160" St7735, |sim| ThreeWireSpi::new(sim.spi_3wire(), buffer(64));
}

/// TFT_eSPI skips a byte. It then takes two bytes from an ST7796S, and shifts each byte of an
/// ST7735S left by one.
#[test]
fn a_serial_pixel_read_has_the_form_that_the_chip_gives_it() {
    macro_rules! green {
        ($panel:ident $file:literal) => {{
            let (sim, mut display) = running($panel, $file);
            display.clear(Rgb565::GREEN).unwrap();
            display
                .read_pixels(&area(0, 0, 1, 1), &mut [Rgb666::BLACK])
                .unwrap();
            hex(&sim.take_transactions().pop().unwrap().read[1..])
        }};
    }
    assert_eq!(green!(GenericSt7796 "generic-st7796"), "07 E0");
    assert!(green!(GenericSt7735 "generic-st7735").starts_with("00 7E 00"));
}

/// A user who has chosen the wrong panel learns which chip is there, and that chip is not harmed.
#[test]
fn a_display_for_another_chip_identifies_each_one() {
    for (file, identity) in [
        ("generic-st7789", Identity::St7789),
        ("generic-st7796", Identity::St7796),
        ("generic-st7735", Identity::St7735),
        ("generic-gc9a01", Identity::Gc9a01),
        ("generic-ili9342c", Identity::Ili9342c),
    ] {
        let sim = board(file).build();
        sim.advance(std::time::Duration::from_secs(1));
        let mut display = Builder::new(GenericIli9341, spi(&sim)).build().unwrap();
        assert_eq!(display.identify(), Ok(identity));
        let findings = sim.findings();
        assert!(findings.iter().all(|it| it.rule != "irreversible-write"));
        sim.assert_no_errors();
    }
}

#[test]
fn pixels_come_back_as_three_bytes_in_16_bit_mode() {
    let (sim, mut display) = module();
    display.clear(Rgb565::GREEN).unwrap();
    let mut read = [Rgb666::BLACK];
    display.read_pixels(&area(0, 0, 1, 1), &mut read).unwrap();
    assert_eq!(
        hex(&sim.take_transactions().pop().unwrap().read[1..]),
        "00 FC 00"
    );
    assert_eq!(read, [Rgb666::GREEN]);
}

#[test]
fn a_read_that_does_not_fit_is_refused() {
    let (sim, mut display) = module();
    let mut two = [Rgb666::BLACK; 2];
    assert_eq!(
        display.read_pixels(&area(239, 0, 2, 1), &mut two),
        Err(Error::OutOfRange)
    );
    assert_eq!(
        display.read_pixels(&area(0, 0, 0, 0), &mut []),
        Err(Error::OutOfRange)
    );
    assert_eq!(
        display.read_pixels(&area(0, 0, 3, 1), &mut two),
        Err(Error::SizeMismatch)
    );
    assert_eq!(sim.counters().operations, 0);
}

#[test]
fn a_chip_is_identified_under_the_wrong_panel() {
    for (file, chip) in [
        ("generic-ili9486", Identity::Ili9486),
        ("generic-ili9488", Identity::Ili9488),
    ] {
        let sim = board(file).build();
        assert_eq!(
            Builder::new(GenericIli9341, spi(&sim))
                .build()
                .unwrap()
                .identify(),
            Ok(chip)
        );
    }
}

#[test]
fn without_miso_drawing_works_and_reads_say_why_they_do_not() {
    let sim = board("mi0283qt").miso(false).build();
    let mut display = Builder::new(Mi0283qt, spi(&sim))
        .init(&mut sim.delay())
        .unwrap();
    display.clear(Rgb565::RED).unwrap();
    assert_eq!((sim.glass().pixel(0, 0), sim.counters().reads), (RED, 0));
    assert_eq!(display.identify(), Err(Error::NoReply));
    assert_eq!(display.health(), Err(Error::NoReply));
}

#[test]
fn reads_can_go_through_a_slower_device() {
    let sim = board("mi0283qt").bus_hz(10_000_000).build();
    let too_fast = || {
        sim.findings()
            .iter()
            .any(|found| found.rule == "read-too-fast")
    };
    let bus = Spi::new(
        ReadVia::new(sim.spi(), sim.spi().at_hz(2_000_000)),
        sim.dc(),
        buffer(512),
    );
    let mut display = Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap();
    assert_eq!(display.identify(), Ok(Identity::Ili9341));
    assert!(!too_fast());
    sim.reset_counters();
    display.clear(Rgb565::RED).unwrap();
    assert_eq!(
        sim.counters().busy.as_millis(),
        153_600 * 8 / 10_000,
        "writes stay fast"
    );

    let _ = Builder::new(Mi0283qt, spi(&sim))
        .build()
        .unwrap()
        .identify();
    assert!(too_fast());
}

#[test]
fn a_panel_that_reset_itself_is_noticed_and_restored() {
    let (sim, mut display) = module();
    display.set_orientation(Rotation::Deg90).unwrap();
    display.sleep(&mut sim.delay()).unwrap();
    assert_eq!(display.health(), Ok(Health::Good), "asleep on purpose");
    display.wake(&mut sim.delay()).unwrap();
    assert_eq!(display.health(), Ok(Health::Good));
    for _ in 0..2 {
        sim.glitch();
        sim.advance(std::time::Duration::from_secs(1));
        assert_eq!(display.health(), Ok(Health::Lost));
        display.init(&mut sim.delay()).unwrap();
        assert_eq!(display.health(), Ok(Health::Good));
    }
    display.clear(Rgb565::BLACK).unwrap();
    display.fill_solid(&area(0, 0, 1, 1), Rgb565::RED).unwrap();
    assert_eq!(sim.glass().pixel(239, 0), RED);
}

#[test]
fn each_mode_that_health_watches_can_be_lost_alone() {
    for (opcode, parameters) in [(0x10, &[][..]), (0x36, &[0x08]), (0x3A, &[0x66])] {
        let (sim, mut display) = module();
        display.send_raw(opcode, parameters).unwrap();
        sim.advance(std::time::Duration::from_secs(1));
        assert_eq!(display.health(), Ok(Health::Lost));
    }
}
