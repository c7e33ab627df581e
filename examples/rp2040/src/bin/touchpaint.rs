//! Calibrates a resistive shield once, then paints. The core sleeps until the touch controller
//! interrupts.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_time::{Delay, Timer};
use ili9341::{Builder, panels::AdafruitShield28};
use ili9341_demos::{calibrate::Calibrate, paint::Paint};
use rp2040::{Board, dimmer, touch::Touch};

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let mut board = Board::take();
    spawner.spawn(dimmer::run(board.backlight).expect("the only dimmer"));
    let builder = Builder::new(AdafruitShield28, board.display);
    let mut display = builder.init(&mut Delay).expect("display");
    let (orientation, size) = (display.orientation(), display.panel_size());
    let mut touch = Touch::find(&board.bus, board.touch).await;

    if touch.is_resistive() {
        let calibration = match board.storage.load() {
            Some(stored) if board.recalibrate.is_high() => stored,
            _ => {
                let mut calibrate =
                    Calibrate::new(&mut display, orientation, size).expect("display");
                let calibration = loop {
                    dimmer::wake();
                    let (event, sample) = touch.next_event().await;
                    if let Some(fit) = calibrate
                        .handle(event, sample, &mut display)
                        .expect("display")
                    {
                        break fit;
                    }
                };
                board.storage.save(&calibration).expect("flash");
                Timer::after_secs(2).await;
                calibration
            }
        };
        touch.set_calibration(calibration);
    }

    let mut paint = Paint::new(&mut display, orientation).expect("display");
    loop {
        dimmer::wake();
        let (event, _) = touch.next_event().await;
        paint.handle(event, &mut display).expect("display");
    }
}
