//! A backlight that dims when nobody touches the screen.

use embassy_rp::pwm::Pwm;
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, signal::Signal};
use embassy_time::{Duration, with_timeout};
use ili9341::Backlight;

const IDLE_TIME: Duration = Duration::from_secs(30);
const DIM: u8 = 64;

static ACTIVITY: Signal<CriticalSectionRawMutex, ()> = Signal::new();

/// Brings the backlight to full, and starts the idle time again.
pub fn wake() {
    ACTIVITY.signal(());
}

/// Leaves the backlight as it is until the first [`wake`].
#[embassy_executor::task]
pub async fn run(mut backlight: Backlight<Pwm<'static>>) {
    loop {
        ACTIVITY.wait().await;
        backlight.set_brightness(u8::MAX).expect("backlight");
        while with_timeout(IDLE_TIME, ACTIVITY.wait()).await.is_ok() {}
        backlight.set_brightness(DIM).expect("backlight");
    }
}
