//! Joins Slint's software renderer to a display and a touch controller. It needs one line of
//! pixels, and no framebuffer.
#![no_std]

extern crate alloc;

use alloc::{boxed::Box, rc::Rc};
use core::{ops::Range, time::Duration};

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::Point};
use ili9341::{Bitmap, ColorOn, Display, Error, Orientation, Panel, bus::Interface};
use ili9341_touch::{Event, Phase};
use slint::{
    LogicalPosition, PhysicalSize, PlatformError,
    platform::{
        Platform, PointerEventButton, WindowAdapter, WindowEvent,
        software_renderer::{
            LineBufferProvider, MinimalSoftwareWindow, RepaintBufferType, Rgb565Pixel,
        },
    },
};

slint::include_modules!();

/// The longest line of any supported chip.
const LINE: usize = 480;

/// Slint's window, on our display.
pub struct Screen(Rc<MinimalSoftwareWindow>);

impl Screen {
    /// Starts Slint. Call it once, before making a component. `now` gives the time since start-up.
    pub fn new(width: u32, height: u32, now: impl Fn() -> Duration + 'static) -> Self {
        // The chip keeps the picture, so Slint draws only what has changed.
        let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
        window.set_size(PhysicalSize::new(width, height));
        let platform = Board {
            window: window.clone(),
            now,
        };
        slint::platform::set_platform(Box::new(platform)).expect("the only platform");
        Self(window)
    }

    /// Gives Slint a touch as if it came from a mouse.
    pub fn touch(&self, event: Event, orientation: Orientation) {
        let (x, y) = event.point.on_screen(orientation);
        let position = LogicalPosition::new(x.into(), y.into());
        let button = PointerEventButton::Left;
        let send = |event| self.0.dispatch_event(event);
        match event.phase {
            Phase::Press => send(WindowEvent::PointerPressed { position, button }),
            Phase::Move => send(WindowEvent::PointerMoved { position }),
            Phase::Release => {
                send(WindowEvent::PointerReleased { position, button });
                // A finger does not hover.
                send(WindowEvent::PointerExited);
            }
        }
    }

    /// Runs Slint's timers and animations, and draws what has changed.
    pub fn update<P: Panel, I: Interface, R>(
        &self,
        display: &mut Display<'_, P, I, R>,
    ) -> Result<(), Error<I::Error>>
    where
        Rgb565: ColorOn<P::Chip, I::Link>,
    {
        slint::platform::update_timers_and_animations();
        let mut result = Ok(());
        self.0.draw_if_needed(|renderer| {
            renderer.render_by_line(Lines(|start, pixels: &[u16]| {
                if result.is_ok() {
                    result = display.blit(start, Bitmap::rgb565(pixels, pixels.len() as _));
                }
            }));
        });
        result
    }
}

/// Calls a function with the start and the pixels of each line that Slint has drawn.
struct Lines<F>(F);

impl<F: FnMut(Point, &[u16])> LineBufferProvider for Lines<F> {
    type TargetPixel = Rgb565Pixel;

    fn process_line(&mut self, y: usize, x: Range<usize>, draw: impl FnOnce(&mut [Rgb565Pixel])) {
        let line = &mut [Rgb565Pixel(0); LINE][..x.len()];
        draw(line);
        self.0(
            Point::new(x.start as i32, y as i32),
            bytemuck::cast_slice(line),
        );
    }
}

struct Board<F> {
    window: Rc<MinimalSoftwareWindow>,
    now: F,
}

impl<F: Fn() -> Duration> Platform for Board<F> {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        (self.now)()
    }
}
