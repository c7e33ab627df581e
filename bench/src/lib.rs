//! What the benchmark's programs share. Each contender is a program of its own, so that none
//! changes how another is inlined.
#![no_std]

pub mod contenders;
pub mod hal;
pub mod meter;
#[path = "../more_scenes.rs"]
pub mod more_scenes;
#[path = "../scenes.rs"]
#[rustfmt::skip]
pub mod scenes;
#[path = "../shape_scenes.rs"]
pub mod shape_scenes;
pub mod size;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

/// Measures every scene on `target`, each followed by `finish`, and ends the run.
pub fn run_scenes<D: DrawTarget<Color = Rgb565>>(
    target: &mut D,
    mut finish: impl FnMut(&mut D),
) -> ! {
    for name in scenes::NAMES {
        meter::measure(name, || {
            assert!(scenes::draw(name, target).is_ok());
            finish(target);
        });
    }
    for name in more_scenes::NAMES {
        meter::measure(name, || {
            assert!(more_scenes::draw(name, target).is_ok());
            finish(target);
        });
    }
    meter::exit()
}

/// Makes `$main` the program of a measured run, which a panic ends as failed.
#[macro_export]
macro_rules! program {
    ($main:block) => {
        #[cortex_m_rt::entry]
        fn main() -> ! $main

        #[panic_handler]
        fn panic(info: &core::panic::PanicInfo) -> ! {
            $crate::meter::fail(info)
        }
    };
}
