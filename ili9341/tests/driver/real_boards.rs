//! What real boards and HALs do that ideal wires do not.

use std::time::Duration;

use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};
use embedded_hal::digital::OutputPin;
use embedded_hal_bus::spi::ExclusiveDevice;
use ili9341::{
    Bands, Bitmap, Builder, Rotation, asynch,
    bus::{Parallel, ShiftRegisterSpi, Spi, ThreeWireSpi},
    panels::{GenericGc9a01, Mi0283qt},
    regs::mipi_dcs::ReadPowerMode,
};
use ili9341_sim::{Image, Simulator};

use crate::support::{ports::gpio_port, *};

/// The APX803 on Adafruit's shield holds the reset for 140 to 280 ms.
fn cold_shield() -> Simulator {
    let hold = Duration::from_millis(280);
    board("mi0283qt").reset_held_for(hold).build()
}

#[test]
fn line_01_the_shield_is_set_up_after_its_reset_ends() {
    let sim = cold_shield();
    let builder = Builder::new(ili9341::panels::AdafruitShield28, spi(&sim));
    let mut display = builder.build().unwrap();
    for _ in 0..2 {
        display.init(&mut sim.delay()).unwrap();
        display.clear(Rgb565::RED).unwrap();
        assert_filled(&sim, RED);
        assert_all_heard(&sim);
        sim.power_cut();
    }
}

#[test]
fn line_01_any_panel_can_be_given_a_power_up_wait() {
    for (wait, heard) in [(0, false), (400, true)] {
        let sim = cold_shield();
        let builder = asynch::Builder::new(Mi0283qt, spi(&sim)).power_up_wait_ms(wait);
        let builder = builder.reset_pin(sim.reset_pin());
        let mut display = sim.block_on(builder.init(&mut sim.delay())).unwrap();
        sim.block_on(display.clear(Rgb565::RED)).unwrap();
        assert_eq!(sim.glass().pixel(9, 9) == RED, heard);
    }
}

/// As commands, this colour's bytes invert the picture and start a read.
fn trap() -> Rgb565 {
    RawU16::new(0x2104).into()
}

#[track_caller]
fn assert_no_stray_command(sim: &Simulator) {
    for sent in sim.take_commands() {
        assert!(![0x21, 0x04].contains(&sent.opcode), "{sent:02X?}");
    }
}

fn with_fifo() -> Simulator {
    board("mi0283qt").transmit_fifo(8).build()
}

#[test]
fn line_02_the_fifo_drains_before_any_next_call() {
    let sim = with_fifo();
    let device = ExclusiveDevice::new_no_delay(sim.spi_bus(), sim.cs()).unwrap();
    let builder = asynch::Builder::new(Mi0283qt, Spi::new(device, sim.dc(), buffer(512)));
    let delay = &mut sim.delay();
    let mut display = sim.block_on(builder.init(delay)).unwrap();
    for next in 0..7 {
        assert!(drop_at(&sim, 20, display.clear(trap())));
        sim.block_on(async {
            match next {
                0 => {}
                1 => display.set_orientation(Rotation::Deg0).await.unwrap(),
                2 => display.set_idle(false).await.unwrap(),
                3 => assert!(display.read::<ReadPowerMode>().await.unwrap().sleep_out()),
                4 => display.send_raw(0x13, &[]).await.unwrap(),
                5 => {
                    let interface = display.interface_mut();
                    asynch::Interface::command(interface, 0x13).await.unwrap();
                }
                _ => assert!(drop_at(&sim, 0, display.clear(Rgb565::BLUE))),
            }
            display.clear(Rgb565::RED).await.unwrap();
        });
        assert_no_stray_command(&sim);
        assert_filled(&sim, RED);
    }
}

#[test]
fn line_02_a_dropped_read_does_not_swallow_the_next_command() {
    let sim = with_fifo();
    let builder = asynch::Builder::new(Mi0283qt, spi(&sim));
    let mut display = sim.block_on(builder.init(&mut sim.delay())).unwrap();
    assert!(drop_at(&sim, 0, display.read::<ReadPowerMode>()));
    sim.block_on(display.set_idle(true)).unwrap();
    assert!(sim.modes().idle);
}

#[test]
fn line_02_the_other_serial_wirings_drain_too() {
    macro_rules! check {
        ($sim:ident => $bus:expr) => {
            let $sim = with_fifo();
            let builder = asynch::Builder::new(Mi0283qt, $bus);
            let mut display = $sim.block_on(builder.init(&mut $sim.delay())).unwrap();
            assert!(drop_at(&$sim, 20, display.clear(trap())));
            $sim.block_on(display.set_idle(true)).unwrap();
            assert!($sim.modes().idle);
            assert_no_stray_command(&$sim);
        };
    }
    check!(sim => ThreeWireSpi::new(sim.spi_3wire(), buffer(512)));
    check!(sim => ShiftRegisterSpi::new(sim.spi_shift_register(), sim.dc(), buffer(512)));
}

/// A GC9A01 has no 00h, and goes blank or flickers after one.
#[test]
fn no_padding_is_an_opcode_that_the_chip_lacks() {
    macro_rules! check {
        ($sim:ident => $bus:expr, $display:ident => $call:expr) => {
            for (fifo, awaits) in [0, 1, 8]
                .into_iter()
                .flat_map(|fifo| (0..8).map(move |awaits| (fifo, awaits)))
            {
                let $sim = board("generic-gc9a01").transmit_fifo(fifo).build();
                let builder = asynch::Builder::new(GenericGc9a01, $bus);
                let mut $display = $sim.block_on(builder.init(&mut $sim.delay())).unwrap();
                drop_at(&$sim, awaits, $call);
                $sim.block_on($display.clear(Rgb565::RED)).unwrap();
                assert_only_known_opcodes(&$sim);
                assert_eq!($sim.glass().pixel(120, 120), RED);
            }
        };
    }
    let four_wires = |sim: &Simulator| spi(sim);
    let three_wires = |sim: &Simulator| ThreeWireSpi::new(sim.spi_3wire(), buffer(512));
    let shift_registers =
        |sim: &Simulator| ShiftRegisterSpi::new(sim.spi_shift_register(), sim.dc(), buffer(512));
    check!(sim => four_wires(&sim), display => display.clear(trap()));
    check!(sim => four_wires(&sim), display => display.health());
    check!(sim => three_wires(&sim), display => display.clear(trap()));
    check!(sim => three_wires(&sim), display => display.health());
    check!(sim => shift_registers(&sim), display => display.clear(trap()));
}

/// embassy-stm32's DMA counts in 16 bits.
#[test]
fn line_03_no_write_exceeds_65_535_bytes() {
    let sim = board("mi0283qt").transfer_limit(65_535).build();
    let large = || buffer(400_000);
    macro_rules! check {
        ($bus:expr) => {
            let mut display = Builder::new(Mi0283qt, $bus).init(&mut sim.delay()).unwrap();
            display.flush(&mut full_frame()).unwrap();
            assert_filled(&sim, BLACK);
            display.clear(Rgb565::RED).unwrap();
            assert_filled(&sim, RED);
            let white = Bitmap::rgb565_be(&[0xFF; 153_600], 240);
            display.blit(Point::zero(), white).unwrap();
            assert_filled(&sim, WHITE);
        };
    }
    check!(spi(&sim));
    check!(Spi::new(sim.spi(), sim.dc(), large()));
    check!(ThreeWireSpi::new(sim.spi_3wire(), large()));

    let mut display = asynch::Builder::new(Mi0283qt, spi(&sim)).build().unwrap();
    let mut memory = vec![0; 100_000];
    let mut bands = Bands::new(&mut memory);
    // The largest band, of 128 rows of 320 pixels, takes 81,920 bytes.
    sim.block_on(async {
        display.set_orientation(Rotation::Deg90).await?;
        let draw = |band: &mut ili9341::Band<'_>| band.clear(Rgb565::BLUE);
        display.render_overlapped(&mut bands, draw).await
    })
    .unwrap();
    assert_filled(&sim, BLUE);
}

/// Draws two rows, lets someone else lower D/C, and draws the two below.
fn assert_rows_survive<D: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>>(
    sim: &Simulator,
    display: &mut D,
) {
    for y in 0..2 {
        display.fill_solid(&area(0, 2 * y, 240, 2), trap()).unwrap();
        sim.dc().set_low().unwrap();
    }
    assert_no_stray_command(sim);
    assert_eq!(sim.glass().pixel(239, 3), Image::rgb565(0x2104));
}

#[test]
fn line_04_each_call_sets_dc_on_spi() {
    let (sim, mut display) = module();
    assert_rows_survive(&sim, &mut display);
}

#[test]
fn line_04_each_call_sets_dc_on_gpio_pins() {
    let sim = board("mi0283qt").build();
    let bus = Parallel::new(gpio_port::<8>(&sim), buffer(512));
    let mut display = Builder::new(Mi0283qt, bus).init(&mut sim.delay()).unwrap();
    assert_rows_survive(&sim, &mut display);
}

/// As when the colours come from a memory card, whose MISO line is also D/C.
#[test]
fn line_04_the_callers_iterator_may_change_dc() {
    let (sim, mut display) = module();
    let colors = std::iter::repeat(Rgb565::RED).inspect(|_| sim.dc().set_low().unwrap());
    display
        .fill_contiguous(&area(0, 0, 240, 4), colors)
        .unwrap();
    assert_eq!(sim.glass().pixel(239, 3), RED);
}

fn render(display: &mut SpiDisplay, bands: &mut Bands<'_>, color: Rgb565) {
    display.render(bands, |band| band.clear(color)).unwrap();
}

#[test]
fn line_05_a_display_built_after_a_power_cut_gets_a_whole_frame() {
    let sim = board("mi0283qt").build();
    let new = || Builder::new(Mi0283qt, spi(&sim)).init(&mut sim.delay());
    let mut memory = [0; 2048];
    let (mut bands, mut frame) = (Bands::new(&mut memory), full_frame());
    for _ in 0..2 {
        sim.power_cut();
        render(&mut new().unwrap(), &mut bands, Rgb565::RED);
        assert_filled(&sim, RED);
        sim.power_cut();
        new().unwrap().flush(&mut frame).unwrap();
        assert_filled(&sim, BLACK);
    }
}

#[test]
fn line_05_one_buffer_serves_two_displays() {
    let mut displays = [module(), module()];
    let mut memory = [0; 2048];
    let (mut bands, mut frame) = (Bands::new(&mut memory), full_frame());
    for (color, seen) in [(Rgb565::RED, RED), (Rgb565::BLUE, BLUE)] {
        for (sim, display) in &mut displays {
            render(display, &mut bands, color);
            assert_filled(sim, seen);
        }
    }
    for (sim, display) in &mut displays {
        display.flush(&mut frame).unwrap();
        assert_filled(sim, BLACK);
    }
}

#[test]
fn line_05_two_bands_serve_one_display() {
    let (sim, mut display) = module();
    let mut memory = [[0; 2048]; 2];
    let [mut menu, mut game] = memory.each_mut().map(|memory| Bands::new(memory));
    render(&mut display, &mut menu, Rgb565::RED);
    render(&mut display, &mut game, Rgb565::BLUE);
    render(&mut display, &mut menu, Rgb565::RED);
    assert_filled(&sim, RED);
}

#[test]
fn line_05_framebuffers_are_sent_whole_after_an_init_and_only_then() {
    let (sim, mut display) = module();
    let mut frames = [full_frame(), full_frame()];
    let mut flush = |display: &mut SpiDisplay| {
        sim.reset_counters();
        for frame in &mut frames {
            display.flush(frame).unwrap();
        }
        sim.counters().pixel_bytes / 153_600
    };
    assert_eq!([flush(&mut display), flush(&mut display)], [2, 0]);
    display.init(&mut sim.delay()).unwrap();
    assert_eq!([flush(&mut display), flush(&mut display)], [2, 0]);
}

/// One pin that is wired to two chips.
struct Both([ili9341_sim::Pin; 2]);

impl embedded_hal::digital::ErrorType for Both {
    type Error = ili9341_sim::BusError;
}

impl OutputPin for Both {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0.iter_mut().try_for_each(OutputPin::set_low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0.iter_mut().try_for_each(OutputPin::set_high)
    }
}

#[test]
fn line_11_two_displays_share_a_reset_pin() {
    let clock = ili9341_sim::Clock::new();
    let sims = [(); 2].map(|()| board("mi0283qt").clock(clock.clone()).build());
    // Only the pin gets a chip out of deep standby at once, so this shows that it was pulsed.
    for sim in &sims {
        let mut display = Builder::new(Mi0283qt, spi(sim)).build().unwrap();
        display.enter_deep_standby(&mut sim.delay()).unwrap();
    }
    let mut reset = Both(sims.each_ref().map(Simulator::reset_pin));
    ili9341::hard_reset(Mi0283qt, &mut reset, &mut clock.delay()).unwrap();
    for sim in &sims {
        assert!(!sim.modes().deep_standby);
        let builder = Builder::new(Mi0283qt, spi(sim));
        let mut display = builder.init(&mut sim.delay()).unwrap();
        display.clear(Rgb565::RED).unwrap();
    }
    for sim in &sims {
        assert_filled(sim, RED);
        assert_all_heard(sim);
    }
}

#[test]
fn line_12_attach_ends_scrolling_and_partial_mode() {
    for scrolled in [true, false] {
        let (sim, mut before) = module();
        before.clear(Rgb565::BLACK).unwrap();
        match scrolled {
            true => before.scroll_to(100).unwrap(),
            false => before.set_partial_mode(200..300).unwrap(),
        }
        let mut display = Builder::new(Mi0283qt, spi(&sim)).attach().unwrap();
        display.fill_solid(&area(5, 5, 1, 1), Rgb565::RED).unwrap();
        assert_eq!(sim.glass().pixel(5, 5), RED);
    }
}

/// ILI9341 datasheet 8.2.11 and 8.2.12: 120 ms lie between 10h and 11h, in either order.
#[test]
fn line_12_attach_does_not_assume_when_the_panel_slept_or_woke() {
    let (sim, mut before) = module();
    let delay = &mut sim.delay();
    let attach = || Builder::new(Mi0283qt, spi(&sim)).attach().unwrap();
    before.clear(Rgb565::RED).unwrap();
    attach().sleep(delay).unwrap();
    attach().wake(delay).unwrap();
    assert_filled(&sim, RED);
    sim.advance(Duration::from_millis(120));
    before.send_raw(0x10, &[]).unwrap();
    sim.advance(Duration::from_millis(5));
    attach().wake(delay).unwrap();
    assert_filled(&sim, RED);
}

#[test]
fn line_12_attach_can_be_told_that_the_panel_sleeps() {
    let (sim, mut before) = module();
    before.clear(Rgb565::RED).unwrap();
    before.sleep(&mut sim.delay()).unwrap();
    let start = sim.now();
    let builder = Builder::new(Mi0283qt, spi(&sim));
    let mut display = builder.attach_asleep().unwrap();
    assert_eq!(display.health(), Ok(ili9341::Health::Good));
    display.wake(&mut sim.delay()).unwrap();
    assert!(sim.now() - start < Duration::from_millis(6));
    assert_filled(&sim, RED);
}
