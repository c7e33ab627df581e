//! The thermostat on a simulated display, under a scripted finger.

use std::{error::Error, path::Path, time::Duration};

use ili9341::{Builder, bus::Spi, panels::GenericIli9341};
use ili9341_sim::{Simulator, touch};
use ili9341_touch::xpt2046::{Config, Xpt2046};
use slint::ComponentHandle;
use slint_thermostat::{Screen, Thermostat};

const RED: [u8; 3] = [255, 0, 0];
const MINUS: (u16, u16) = (60, 240);
const PLUS: (u16, u16) = (180, 240);

#[test]
fn the_buttons_move_the_bar() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new("generic-ili9341")?;
    let mut buffer = [0; 512];
    let bus = Spi::new(sim.spi(), sim.dc(), &mut buffer);
    let mut display = Builder::new(GenericIli9341, bus).init(&mut sim.delay())?;
    let chip = touch::Xpt2046::new(&sim.clock());
    let mut touch = Xpt2046::new(chip.spi(), Config::default());

    let clock = sim.clock();
    let screen = Screen::new(240, 320, move || clock.now());
    let thermostat = Thermostat::new().unwrap();
    thermostat.show().unwrap();
    let bar_width = || {
        let glass = sim.glass();
        (0..240).filter(|&x| glass.pixel(x, 138) == RED).count()
    };
    screen.update(&mut display)?;
    assert_eq!(bar_width(), 4 * 20);

    let finger = chip.finger();
    for button in [PLUS, PLUS, MINUS, PLUS] {
        finger.tap(button).wait(Duration::from_millis(300));
    }
    while !finger.is_done() {
        while let Some(event) = touch.poll()? {
            screen.touch(event, display.orientation());
        }
        screen.update(&mut display)?;
        sim.advance(Duration::from_millis(5));
    }
    let picture = Path::new(env!("CARGO_TARGET_TMPDIR")).join("thermostat.png");
    sim.glass().save_png(picture)?;
    assert_eq!((thermostat.get_degrees(), bar_width()), (22, 4 * 22));

    let sent = sim.counters().bytes;
    screen.update(&mut display)?;
    assert_eq!(sim.counters().bytes, sent, "a still picture sends nothing");
    sim.assert_no_errors();
    Ok(())
}
