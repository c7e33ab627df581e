//! The blocking and the async display behind one trait object.

use std::{fmt::Debug, future::Future, pin};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ili9341::{Band, Bands, ColorOn, Framebuffer, Panel, Rgb111, asynch, bus};
use ili9341_sim::{Pin, Simulator};

use super::ops::{self, Op, Paint, with_bitmap};

pub(crate) type Call<'a> = pin::Pin<Box<dyn Future<Output = Result<(), String>> + 'a>>;

pub(crate) enum Job<'a, 'm> {
    Init(&'a Simulator),
    Draw(&'a Op),
    Finish,
    /// The fixed lines before and after the band and its offset, or `None` to stop.
    Scroll(Option<[u16; 3]>),
    Flush(&'a mut Framebuffer<'m>),
    Render(&'a mut Bands<'m>, &'a [Op]),
    /// A plain render for the blocking driver.
    Overlap(&'a mut Bands<'m>, &'a [Op]),
}

pub(crate) trait Driver {
    fn start<'a>(&'a mut self, job: Job<'a, '_>) -> Call<'a>;
}

fn text(error: impl Debug) -> String {
    format!("{error:?}")
}

fn scene(ops: &[Op]) -> impl FnMut(&mut Band<'_>) -> Result<(), std::convert::Infallible> {
    move |band| ops.iter().try_for_each(|op| op.draw(band))
}

macro_rules! driver {
    ($($path:ident)::+, $interface:path, $overlap:ident $(, $wait:tt)?) => {
        driver!(@ $($path)::+, $interface, Rgb666, |_, _| unreachable!() $(, $wait)?);
        driver!(@ $($path)::+, $interface, Rgb111, |_, _| unreachable!() $(, $wait)?);
        driver!(@ $($path)::+, $interface, Rgb565, |display, job| match job {
            Job::Flush(frame) => display.flush(frame)$(.$wait)?,
            Job::Render(bands, ops) => display.render(bands, scene(ops))$(.$wait)?,
            Job::Overlap(bands, ops) => display.$overlap(bands, scene(ops))$(.$wait)?,
            _ => unreachable!(),
        }.map_err(text) $(, $wait)?);
    };
    (@ $($path:ident)::+, $interface:path, $color:ty, |$display:pat_param, $job:pat_param| $buffered:expr $(, $wait:tt)?) => {
        impl<P: Panel, I: $interface> Driver for $($path)::+<'static, P, I, Pin, $color>
        where
            $color: ColorOn<P::Chip, I::Link>,
            I::Error: Debug,
        {
            fn start<'a>(&'a mut self, job: Job<'a, '_>) -> Call<'a> {
                Box::pin(async move {
                    let op = match job {
                        Job::Init(sim) => return self.init(&mut sim.delay())$(.$wait)?.map_err(text),
                        Job::Draw(op) => op,
                        Job::Finish => return self.finish()$(.$wait)?.map_err(text),
                        Job::Scroll(None) => return self.set_normal_mode()$(.$wait)?.map_err(text),
                        Job::Scroll(Some([before, after, offset])) => {
                            self.set_scroll_area(before, after)$(.$wait)?.map_err(text)?;
                            return self.scroll_to(offset)$(.$wait)?.map_err(text);
                        }
                        #[allow(unreachable_code, clippy::diverging_sub_expression)]
                        job => {
                            let ($display, $job) = (self, job);
                            return $buffered;
                        }
                    };
                    match op {
                        Op::Pixels(list) => self.draw_iter(ops::pixels(list))$(.$wait)?,
                        Op::Solid(area, rgb) => self.fill_solid(area, Paint::of(*rgb))$(.$wait)?,
                        Op::Contiguous(area, count, seed) => {
                            self.fill_contiguous(area, ops::colors(*count, *seed))$(.$wait)?
                        }
                        Op::Clear(rgb) => self.clear(Paint::of(*rgb))$(.$wait)?,
                        Op::Blit(blit) => with_bitmap!(blit, |bitmap| match blit.copied {
                            true => self.blit_copied(blit.at, bitmap)$(.$wait)?,
                            false => self.blit(blit.at, bitmap)$(.$wait)?,
                        }),
                        Op::Turn(orientation) => self.set_orientation(*orientation)$(.$wait)?,
                        Op::Meddle((opcode, bytes)) => self.send_raw(*opcode, bytes)$(.$wait)?,
                    }
                    .map_err(text)
                })
            }
        }
    };
}
driver!(ili9341::Display, bus::Interface, render);
driver!(asynch::Display, asynch::Interface, render_overlapped, await);
