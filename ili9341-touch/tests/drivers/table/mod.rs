//! Each row of the table in `docs/boards.md`, followed as that page says.

mod sensors;

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{Bands, Builder, TestPicture, bus, panels};
use ili9341_regs::panel::Panel;
use ili9341_sim::{
    Image, Simulator,
    touch::{self, Finger},
};
use ili9341_touch::{Event, Orientation, Phase, Touchscreen};

use crate::boards::play;

/// A finger, and the `poll` of the driver under it.
type Touch = (Finger, Box<dyn FnMut() -> Option<Event>>);

fn touch(finger: Finger, mut driver: impl Touchscreen + 'static) -> Option<Touch> {
    Some((finger, Box::new(move || driver.poll().unwrap())))
}

fn no_touch(_: impl Panel, _: &Simulator) -> Option<Touch> {
    None
}

macro_rules! driver {
    ($module:ident: $simulated:ident, |$chip:ident, $config:ident, $sim:pat_param| $new:expr) => {
        fn $module<P: Panel>(_: P, sim: &Simulator) -> Option<Touch> {
            use ili9341_touch::$module::*;
            let ($chip, $config) = (touch::$simulated::for_panel(sim), Config::for_panel::<P>());
            let $sim = sim;
            touch($chip.finger(), $new)
        }
    };
}

driver!(cst816s: Cst816s, |chip, config, _| Cst816s::new(chip.i2c(), config).unwrap());
driver!(ft6206: Ft6206, |chip, config, _| Ft6206::new(chip.i2c(), config).unwrap());
driver!(gt911: Gt911, |chip, config, _| Gt911::new(chip.i2c(), config).unwrap());
driver!(tsc2007: Tsc2007, |chip, config, _| Tsc2007::new(chip.i2c(), config).unwrap());
driver!(xpt2046: Xpt2046, |chip, config, _| Xpt2046::new(chip.spi(), config));
driver!(stmpe610: Stmpe610, |chip, config, sim|
    Stmpe610::new(bus::Spi::new(chip.spi()), config, &mut sim.delay()).unwrap());
driver!(stmpe811: Stmpe610, |chip, config, sim|
    Stmpe811::new(bus::Spi::new(chip.spi()), config, &mut sim.delay()).unwrap());

fn drivers<P: Panel>() -> [fn(P, &Simulator) -> Option<Touch>; 7] {
    [cst816s, ft6206, gt911, stmpe610, stmpe811, tsc2007, xpt2046]
}

/// What embedded-graphics draws without any driver.
struct Canvas(Image);

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        Size::new(self.0.size().0.into(), self.0.size().1.into())
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb565>>,
    {
        for Pixel(at, color) in pixels {
            self.0.set_pixel(
                at.x as u16,
                at.y as u16,
                Image::rgb565(color.into_storage()),
            );
        }
        Ok(())
    }
}

/// `draw` turns the display and draws the test picture. It returns the display's own orientation,
/// which stays upright on a chip that cannot turn.
fn check(
    sim: &Simulator,
    mut touch: Option<Touch>,
    draw: &mut dyn FnMut(Orientation) -> Orientation,
) {
    for (quarter_turns, orientation) in (0..4).zip(Orientation::ALL) {
        let own = draw(orientation);
        let (width, height) = orientation.screen_size(sim.glass().size());
        let mut expected = Canvas(Image::new(width, height, [0; 3]));
        let Ok(()) = TestPicture::new().draw(&mut expected);
        sim.glass()
            .to_rgb565()
            .assert_eq(&expected.0.rotated(quarter_turns));
        if own != orientation {
            continue;
        }
        sim.screen().to_rgb565().assert_eq(&expected.0);
        if let Some(touch) = &mut touch {
            check_corners(sim, touch, orientation);
        }
    }
    sim.assert_no_errors();
}

fn check_corners(sim: &Simulator, (finger, poll): &mut Touch, orientation: Orientation) {
    let (width, height) = sim.screen().size();
    for (x, y) in [
        (5, 9),
        (width - 6, 9),
        (5, height - 10),
        (width - 6, height - 10),
    ] {
        finger.on_screen(sim).tap((x, y));
        let events = play(&sim.clock(), finger, &mut *poll);
        let phases = Vec::from_iter(events.iter().map(|event| event.phase));
        assert_eq!(phases, [Phase::Press, Phase::Release]);
        let found = events[0].point.on_screen(orientation);
        let error = found.0.abs_diff(x).max(found.1.abs_diff(y));
        assert!(error <= 2, "({x}, {y}) gave {found:?} in {orientation:?}");
    }
}

macro_rules! row {
    (@bus Spi $sim:ident $buffer:expr) => {
        bus::Spi::new($sim.spi(), $sim.dc(), $buffer)
    };
    (@bus ShiftRegisterSpi $sim:ident $buffer:expr) => {
        bus::ShiftRegisterSpi::new($sim.spi_shift_register(), $sim.dc(), $buffer)
    };
    (@bus Parallel $sim:ident $buffer:expr) => {{
        let pins = $sim.parallel_pins::<8>();
        bus::Parallel::new(bus::GpioPort::new(pins.data, pins.dc, pins.wr), $buffer)
    }};
    (@bus Qspi $sim:ident $buffer:expr) => {{
        let mut port = $sim.qspi();
        let send = move |it: bus::QspiFrame| port.write(it.instruction, it.address, it.is_quad, it.data);
        bus::Qspi::new(send, $buffer)
    }};
    (@draw Qspi $display:ident $orientation:ident) => {{
        let mut memory = [0; 8192];
        let mut bands = Bands::new(&mut memory);
        let is_turned = $display.set_orientation($orientation).is_ok();
        bands.set_orientation(if is_turned { Orientation::default() } else { $orientation });
        $display.render(&mut bands, |band| TestPicture::new().draw(band)).unwrap();
        $display.orientation()
    }};
    (@draw $bus:ident $display:ident $orientation:ident) => {{
        $display.set_orientation($orientation).unwrap();
        TestPicture::new().draw(&mut $display).unwrap();
        $orientation
    }};
    ($test:ident: $name:literal, $panel:ident, $bus:ident, $mode:literal, $touch:ident) => {
        #[test]
        fn $test() {
            assert_eq!(panels::$panel::SPI_MODE, $mode);
            let sim = Simulator::builder($name).unwrap().late_clock($mode == 3);
            let (sim, mut buffer) = (sim.build(), [0; 512]);
            let builder = Builder::new(panels::$panel, row!(@bus $bus sim &mut buffer));
            let mut display = builder.init(&mut sim.delay()).unwrap();
            check(&sim, $touch(panels::$panel, &sim), &mut |orientation| {
                row!(@draw $bus display orientation)
            });
        }
    };
}

include!("rows.rs");
