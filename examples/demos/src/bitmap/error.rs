use core::fmt;

use embedded_io::ReadExactError;

/// Why a picture was not drawn. `F` is the file's error and `D` the target's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error<F, D> {
    /// The file could not be opened or read.
    Read(F),
    /// The target failed.
    Draw(D),
    /// The file does not start with `BM`.
    NotBmp,
    /// The header is the short one of OS/2.
    OldHeader,
    /// A pixel has this many bits rather than 24.
    Depth(u16),
    /// The pixels are compressed.
    Compressed,
    /// A side is not from 1 to 65,535 pixels long.
    Size {
        /// As the header has it.
        width: i32,
        /// As the header has it: negative if the top row comes first.
        height: i32,
    },
    /// The header says that the pixels start before its own end.
    PixelsInHeader,
    /// The file ends before its last pixel.
    Truncated,
}

impl<F, D> From<ReadExactError<F>> for Error<F, D> {
    fn from(error: ReadExactError<F>) -> Self {
        match error {
            ReadExactError::UnexpectedEof => Self::Truncated,
            ReadExactError::Other(cause) => Self::Read(cause),
        }
    }
}

impl<F: fmt::Display, D: fmt::Display> fmt::Display for Error<F, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const ADVICE: &str = "save it as an uncompressed 24-bit Windows BMP";
        match self {
            Self::Read(cause) => write!(f, "cannot read the file: {cause}"),
            Self::Draw(cause) => cause.fmt(f),
            Self::NotBmp => write!(f, "the file does not start with `BM`; {ADVICE}"),
            Self::OldHeader => write!(f, "the file has an OS/2 header; {ADVICE}"),
            Self::Depth(bits) => write!(f, "the file is a {bits}-bit BMP; {ADVICE}"),
            Self::Compressed => write!(f, "the file is compressed; {ADVICE}"),
            Self::Size { width, height } => {
                write!(
                    f,
                    "the header gives a size of {width} x {height}; each side must be 1 to 65535"
                )
            }
            Self::PixelsInHeader => f.write_str("the header is damaged: it overlaps the pixels"),
            Self::Truncated => f.write_str("the file ends before its last pixel"),
        }
    }
}

impl<F: core::error::Error, D: core::error::Error> core::error::Error for Error<F, D> {}
