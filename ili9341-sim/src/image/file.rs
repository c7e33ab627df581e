//! Images as PNG files.

use std::{
    env,
    io::{self, Write},
    path::Path,
};

use super::Image;
use crate::MAX_SIDE;

const APPROVE: &str = "ILI9341_APPROVE";

impl Image {
    /// The bytes of a PNG file.
    ///
    /// # Errors
    ///
    /// If the image has no pixels, which PNG cannot express.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width.into(), self.height.into());
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(file)
    }

    /// Writes a PNG file, which appears whole or not at all.
    ///
    /// # Errors
    ///
    /// If the file cannot be written or the image has no pixels. The message names the path.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        let save = || -> io::Result<()> {
            let png = self.to_png()?;
            // `File::create_new` gives the usual permissions; a temporary file's are private.
            let mut file = tempfile::Builder::new()
                .make_in(path.parent().unwrap_or(path), |temporary| {
                    std::fs::File::create_new(temporary)
                })?;
            file.write_all(&png)?;
            file.persist(path)?;
            Ok(())
        };
        save().map_err(|error| naming("write", path, &error))
    }

    /// Decodes a PNG file of any colour type. Transparency is ignored.
    ///
    /// # Errors
    ///
    /// If it is not a valid PNG, or a side is longer than
    /// [`Controller::MAX_SIDE`](crate::Controller::MAX_SIDE).
    pub fn from_png(file: &[u8]) -> io::Result<Self> {
        let mut decoder = png::Decoder::new(io::Cursor::new(file));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info()?;
        let (width, height) = reader.info().size();
        if width.max(height) > MAX_SIDE.into() {
            let message = format!("{width} x {height} pixels is larger than any panel");
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        }
        let samples = reader.output_color_type().0.samples();
        let mut bytes = vec![0; width as usize * height as usize * samples];
        reader.next_frame(&mut bytes)?;
        let color = |pixel: &[u8]| match *pixel {
            [red, green, blue, ..] => [red, green, blue],
            _ => [pixel[0]; 3],
        };
        Ok(Self {
            width: width as u16,
            height: height as u16,
            pixels: bytes.chunks_exact(samples).map(color).collect(),
        })
    }

    /// Reads a PNG file.
    ///
    /// # Errors
    ///
    /// As [`from_png`](Self::from_png), or if the file cannot be read. The message names the path.
    pub fn load_png(path: impl AsRef<Path>) -> io::Result<Self> {
        let path = path.as_ref();
        let image = std::fs::read(path).and_then(|file| Self::from_png(&file));
        image.map_err(|error| naming("read", path, &error))
    }

    /// Compares it with an approved picture.
    ///
    /// With the environment variable `ILI9341_APPROVE` set to 1, it replaces a file that is missing
    /// or differs, and passes. That approves all changed pictures of a test run at once.
    ///
    /// # Panics
    ///
    /// If they differ or the file cannot be read. For `menu.png` this image is then saved as
    /// `menu.new.png`, to be looked at and renamed.
    #[track_caller]
    pub fn assert_matches_png(&self, path: impl AsRef<Path>) {
        let approves = match env::var_os(APPROVE) {
            Some(value) if value == "1" => true,
            Some(value) if value != "0" && !value.is_empty() => {
                panic!("{APPROVE} must be 1 or 0, not {value:?}")
            }
            _ => false,
        };
        let path = path.as_ref();
        let problem = match Self::load_png(path).map(|approved| self.diff(&approved)) {
            Ok(None) => return,
            Ok(Some(difference)) => format!("not as in {}: {difference}", path.display()),
            Err(error) => error.to_string(),
        };
        let proposal = path.with_extension("new.png");
        if approves {
            if let Err(error) = self.save_png(path) {
                panic!("{error}");
            }
            // An earlier run may have left one.
            let _ = std::fs::remove_file(proposal);
            return eprintln!("approved {}", path.display());
        }
        let advice = match self.save_png(&proposal) {
            Ok(()) => format!(
                "If {} looks right, rename it. {APPROVE}=1 approves every changed picture.",
                proposal.display()
            ),
            Err(error) => error.to_string(),
        };
        panic!("{}\n{advice}", problem.trim_end());
    }
}

fn naming(action: &str, path: &Path, error: &io::Error) -> io::Error {
    let message = format!("cannot {action} {}: {error}", path.display());
    io::Error::new(error.kind(), message)
}
