//! The blocking and the async display behind one trait object.

use std::{fmt::Debug, future::Future, pin};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ili9341::{Band, Bands, Bitmap, ColorOn, Framebuffer, Panel, Rgb111, asynch, bus};
use ili9341_sim::{Pin, Simulator};

use super::ops::{self, Layout, Op, Paint};

pub(crate) type Call<'a> = pin::Pin<Box<dyn Future<Output = Result<(), String>> + 'a>>;

pub(crate) enum Job<'a, 'm> {
    Init(&'a Simulator),
    Draw(&'a Op),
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
                    macro_rules! blit {
                        ($blit:ident, $memory:expr, |$units:ident, $width:ident| $make:expr) => {{
                            let memory = $memory;
                            let ($units, $width) = (&memory[$blit.skew..], $blit.size.0);
                            let bitmap = $make.crop(&$blit.crop);
                            match $blit.copied {
                                true => self.blit_copied($blit.at, bitmap)$(.$wait)?,
                                false => self.blit($blit.at, bitmap)$(.$wait)?,
                            }
                        }};
                    }
                    let packed = |rgb| Rgb565::of(rgb).into_storage();
                    match op {
                        Op::Pixels(list) => self.draw_iter(ops::pixels(list))$(.$wait)?,
                        Op::Solid(area, rgb) => self.fill_solid(area, Paint::of(*rgb))$(.$wait)?,
                        Op::Contiguous(area, count, seed) => {
                            self.fill_contiguous(area, ops::colors(*count, *seed))$(.$wait)?
                        }
                        Op::Clear(rgb) => self.clear(Paint::of(*rgb))$(.$wait)?,
                        Op::Blit(blit) => {
                            let (two, sixteen, all) = (blit.palette(), blit.palette(), blit.palette());
                            match blit.layout {
                                Layout::BigEndian => blit!(blit, blit.memory(|rgb| packed(rgb).to_be_bytes()), |bytes, width| Bitmap::rgb565_be(bytes, width)),
                                Layout::Native => blit!(blit, blit.memory(|rgb| [packed(rgb)]), |words, width| Bitmap::rgb565(words, width)),
                                Layout::Rgb888 => blit!(blit, blit.memory(|rgb| rgb), |bytes, width| Bitmap::rgb888(bytes, width)),
                                Layout::Indexed(1) => blit!(blit, blit.indices(1), |bytes, width| Bitmap::indexed1(bytes, width, &two)),
                                Layout::Indexed(4) => blit!(blit, blit.indices(4), |bytes, width| Bitmap::indexed4(bytes, width, &sixteen)),
                                Layout::Indexed(_) => blit!(blit, blit.indices(8), |bytes, width| Bitmap::indexed8(bytes, width, &all)),
                            }
                        }
                        Op::Turn(orientation) => self.set_orientation(*orientation)$(.$wait)?,
                        Op::Meddle => self.send_raw(0x2A, &[0, 1, 0, 2])$(.$wait)?,
                    }
                    .map_err(text)
                })
            }
        }
    };
}
driver!(ili9341::Display, bus::Interface, render);
driver!(asynch::Display, asynch::Interface, render_overlapped, await);
