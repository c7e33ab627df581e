//! The programs that are only linked, for their size and their panic paths.

use core::hint::black_box;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

/// Calls the three drawing methods of `DrawTarget` with arguments that the compiler cannot see.
#[inline(always)]
pub fn draw_three_ways(target: Option<impl DrawTarget<Color = Rgb565>>) -> ! {
    if let Some(mut target) = target {
        loop {
            let area: Rectangle = black_box(Rectangle::zero());
            let pixels: &[Pixel<Rgb565>] = black_box(&[]);
            let colors: &[Rgb565] = black_box(&[]);
            let _ = target.draw_iter(pixels.iter().copied());
            let _ = target.fill_contiguous(&area, colors.iter().copied());
            let _ = target.fill_solid(&area, black_box(Rgb565::RED));
        }
    }
    halt()
}

/// A value that the compiler knows nothing about.
pub fn any<T: Default>() -> T {
    black_box(T::default())
}

pub fn halt() -> ! {
    loop {
        core::hint::spin_loop();
    }
}

/// A panic handler that costs the least flash.
#[macro_export]
macro_rules! halt_on_panic {
    () => {
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            $crate::size::halt()
        }
    };
}

/// A panic handler that calls a function which does not exist, so that the program links only if
/// nothing can reach it.
#[macro_export]
macro_rules! refuse_to_link_panics {
    () => {
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            unsafe extern "C" {
                safe fn this_firmware_can_panic() -> !;
            }
            this_firmware_can_panic()
        }
    };
}
