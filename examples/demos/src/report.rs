//! Tests a real panel, and writes what to paste into a bug report.

use core::{any::type_name, fmt};

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::{
    ColorOn, Display, Panel, TestPicture,
    bus::ReadInterface,
    regs::{
        Command, CommandOf, ReadCommand, SerialRead, ili9341::SERIAL_READ_CYCLE_NS, mipi_dcs::*,
    },
};

/// The fastest serial clock at which an ILI9341 answers reads.
pub const CLOCK_HZ: u32 = 1_000_000_000 / SERIAL_READ_CYCLE_NS;

/// What the user has to fill in by looking at the panel.
const QUESTIONS: &str = "\
Module (what is printed on it, or a link):
Microcontroller and HAL:

The panel shows:

- [ ] A black background
- [ ] R on red, G on green and B on blue
- [ ] Letters that read properly, and a white triangle at the top left
- [ ] A white line along all four edges
- [ ] An even ramp from black to white
";

/// Reads back the chip's identity, its standard registers and some pixels, leaves the test picture
/// on `display`, and writes the results to `out` as Markdown. A failed step is a result too.
///
/// # Errors
///
/// If writing to `out` fails.
pub fn write<P: Panel, I: ReadInterface<Error: fmt::Debug>, R>(
    display: &mut Display<'_, P, I, R>,
    out: &mut impl fmt::Write,
) -> fmt::Result
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    writeln!(out, "```text")?;
    writeln!(out, "version      {}", env!("CARGO_PKG_VERSION"))?;
    writeln!(out, "panel        {}", short_name::<P>())?;
    writeln!(out, "screen       {}", display.size())?;
    writeln!(out, "identity     {:02X?}", display.identify())?;
    writeln!(out, "health       {:?}", display.health())?;

    register::<ReadDisplayId, P, I, R>(display, out)?;
    register::<ReadStatus, P, I, R>(display, out)?;
    register::<ReadPowerMode, P, I, R>(display, out)?;
    register::<ReadAddressMode, P, I, R>(display, out)?;
    register::<ReadPixelFormat, P, I, R>(display, out)?;
    register::<ReadImageMode, P, I, R>(display, out)?;
    register::<ReadSelfDiagnostic, P, I, R>(display, out)?;

    let far = Point::zero() + display.size() - Size::new(1, 1);
    for (corner, color) in [
        (Point::zero(), Rgb565::RED),
        (far.x_axis(), Rgb565::GREEN),
        (far.y_axis(), Rgb565::BLUE),
        (far, Rgb565::WHITE),
    ] {
        let (area, mut read) = (Rectangle::new(corner, Size::new(1, 1)), [Rgb666::BLACK]);
        let outcome = display
            .fill_solid(&area, color)
            .and_then(|()| display.read_pixels(&area, &mut read));
        write!(out, "pixel        at {corner}: ")?;
        match outcome {
            Ok(()) if Rgb565::from(read[0]) == color => writeln!(out, "as written")?,
            Ok(()) => writeln!(out, "wrote {color:?}, read {:?}", read[0])?,
            Err(error) => writeln!(out, "{error:?}")?,
        }
    }
    writeln!(out, "picture      {:?}", TestPicture::new().draw(display))?;
    write!(out, "```\n\n{QUESTIONS}")
}

fn register<T: ReadCommand, P: Panel, I: ReadInterface<Error: fmt::Debug>, R>(
    display: &mut Display<'_, P, I, R>,
    out: &mut impl fmt::Write,
) -> fmt::Result
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    let reply = display.read::<Bytes<T>>();
    let bytes = reply.as_ref().map(|reply| reply.0.as_ref());
    writeln!(
        out,
        "{:02X}h          {bytes:02X?}  {}",
        T::OPCODE,
        short_name::<T>()
    )
}

/// The bytes of a standard reply, from any chip: each gives the bits its own meaning.
struct Bytes<T: ReadCommand>(T::Reply);

impl<T: ReadCommand> Command for Bytes<T> {
    const OPCODE: u8 = T::OPCODE;
}

impl<T: ReadCommand, Chip> CommandOf<Chip> for Bytes<T> {}

impl<T: ReadCommand> ReadCommand for Bytes<T> {
    type Reply = T::Reply;
    const BLANK: T::Reply = T::BLANK;
    const SERIAL: SerialRead = T::SERIAL;

    fn from_reply(reply: T::Reply) -> Self {
        Self(reply)
    }
}

fn short_name<T>() -> &'static str {
    type_name::<T>().rsplit("::").next().unwrap_or_default()
}
