//! Streaming a 24-bit BMP file to the screen, with no more memory than one row.

mod error;
mod header;

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use embedded_io::Read;
use embedded_sdmmc::{BlockDevice, Mode, TimeSource, Timestamp, VolumeIdx, VolumeManager};

pub use error::Error;
use header::{Header, PIXEL_BYTES};

/// A row of the shield's screen. Wider rows go out in pieces.
const BUFFER_PIXELS: u32 = 240;

/// Draws the file `name`, in 8.3 form, from the root of the first FAT16 or FAT32 partition of
/// `card`. The card may share the display's bus.
///
/// # Errors
///
/// Those of [`draw`]; [`Error::Read`] also if there is no such volume or file.
pub fn draw_from_card<B: BlockDevice, D: DrawTarget<Color = Rgb565>>(
    card: B,
    name: &str,
    top_left: Point,
    target: &mut D,
) -> Result<Size, Error<embedded_sdmmc::Error<B::Error>, D::Error>> {
    let volumes = VolumeManager::new(card, NoClock);
    let volume = volumes.open_volume(VolumeIdx(0)).map_err(Error::Read)?;
    let root = volume.open_root_dir().map_err(Error::Read)?;
    let file = root
        .open_file_in_dir(name, Mode::ReadOnly)
        .map_err(Error::Read)?;
    draw(file, top_left, target)
}

/// Draws the BMP that `file` holds and returns its size. The file is read once, from start to end.
///
/// # Errors
///
/// See [`Error`]. Nothing is drawn unless the header is valid; a file that ends early leaves the
/// rows that it had.
pub fn draw<F: Read, D: DrawTarget<Color = Rgb565>>(
    mut file: F,
    top_left: Point,
    target: &mut D,
) -> Result<Size, Error<F::Error, D::Error>> {
    let header = Header::read(&mut file)?;
    let Size { width, height } = header.size;
    let mut buffer = [0; BUFFER_PIXELS as usize * PIXEL_BYTES];
    let mut unused = header.gap;
    for row in 0..height {
        // Skipping before each row rather than after it forgives a last row without its padding.
        while unused > 0 {
            let count = unused.min(buffer.len() as u32);
            file.read_exact(&mut buffer[..count as usize])?;
            unused -= count;
        }
        unused = header.padding();

        let y = if header.top_down {
            row
        } else {
            height - 1 - row
        };
        for x in (0..width).step_by(BUFFER_PIXELS as usize) {
            let size = Size::new(BUFFER_PIXELS.min(width - x), 1);
            let bytes = &mut buffer[..size.width as usize * PIXEL_BYTES];
            file.read_exact(bytes)?;
            let (pixels, _) = bytes.as_chunks::<PIXEL_BYTES>();
            let colors = pixels
                .iter()
                .map(|&[blue, green, red]| Rgb888::new(red, green, blue).into());
            let area = Rectangle::new(top_left + Size::new(x, y), size);
            target.fill_contiguous(&area, colors).map_err(Error::Draw)?;
        }
    }
    Ok(header.size)
}

/// Reading a file needs no date.
struct NoClock;

impl TimeSource for NoClock {
    fn get_timestamp(&self) -> Timestamp {
        Timestamp::from_fat(0, 0)
    }
}
