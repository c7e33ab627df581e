//! The 8080 parallel bus, over any [`Port`].

use super::{Bus, Link, PixelFormat, Reply, bits::Packing, sealed::Link as _};

/// An 8080 bus of 8, 9, 16 or 18 lines. The async driver can use it too; its strobes still block.
///
/// With 9 or 18 lines it follows the datasheet's 8080-I pin assignment, with commands on the lowest
/// eight. 8080-II has them one line higher, and is not offered.
///
/// `display.interface_mut().port_mut()` gives the port.
pub type Parallel<'a, P> = Bus<'a, I8080<P>>;

/// One write on a parallel bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Word {
    /// With D/C low.
    Command(u8),
    /// With D/C high. Bit 0 is the lowest data line.
    Data(u32),
}

/// The lines of a parallel bus. Implement it to set all data lines with one register write.
pub trait Port {
    /// The number of data lines, as a type from [`link`](super::link).
    type Link: Link;
    /// The error type.
    type Error;

    /// Sets D/C and the data lines, and strobes WR.
    fn write(&mut self, word: Word) -> Result<(), Self::Error>;

    /// Drives chip select around a group of words. The default does nothing, which suits a line
    /// that is tied low.
    fn select(&mut self, selected: bool) -> Result<(), Self::Error> {
        let _ = selected;
        Ok(())
    }
}

/// A [`Port`] whose RD line is wired.
pub trait ReadPort: Port {
    /// With D/C high and the data lines released, strobes RD and samples them.
    fn read(&mut self) -> Result<u32, Self::Error>;
}

/// The interface of [`Parallel`].
#[derive(Debug)]
pub struct I8080<P>(P);

/// Another name for [`I8080`].
#[deprecated(note = "use `I8080`")]
pub type Eighty80<P> = I8080<P>;

impl<'a, P> Parallel<'a, P> {
    /// A bus over `port`.
    pub fn new(port: P, buffer: &'a mut [u8]) -> Self {
        Self::custom(I8080(port), buffer)
    }

    /// Returns the port.
    pub fn release(self) -> P {
        self.interface.0
    }
}

impl<P: Port> I8080<P> {
    /// The port.
    pub fn port_mut(&mut self) -> &mut P {
        &mut self.0
    }

    fn selected(
        &mut self,
        work: impl FnOnce(&mut P) -> Result<(), P::Error>,
    ) -> Result<(), P::Error> {
        let worked = self.0.select(true).and_then(|()| work(&mut self.0));
        worked.and(self.0.select(false))
    }

    pub(crate) fn write_command(&mut self, opcode: u8) -> Result<(), P::Error> {
        self.selected(|port| port.write(Word::Command(opcode)))
    }

    #[inline]
    pub(crate) fn write_data(
        &mut self,
        format: Option<PixelFormat>,
        bytes: &[u8],
    ) -> Result<(), P::Error> {
        let packing = format.map_or(Packing::Byte, |format| Packing::of(P::Link::LINES, format));
        let (unit_bytes, unit_words) = packing.unit();
        let words = bytes
            .chunks_exact(unit_bytes)
            .map(|unit| packing.to_words(unit));
        let mut words = words.flat_map(|words| words.into_iter().take(unit_words));
        self.selected(|port| words.try_for_each(|word| port.write(Word::Data(word))))
    }

    pub(crate) fn read_reply(
        &mut self,
        opcode: u8,
        kind: Reply,
        reply: &mut [u8],
    ) -> Result<(), P::Error>
    where
        P: ReadPort,
    {
        let packing = match kind {
            Reply::Pixels(format) => Packing::of(P::Link::LINES, format),
            _ => Packing::Byte,
        };
        let (unit_bytes, unit_words) = packing.unit();
        self.selected(|port| {
            port.write(Word::Command(opcode))?;
            let _dummy = port.read()?;
            for unit in reply.chunks_mut(unit_bytes) {
                let first = port.read()?;
                let second = if unit_words == 2 { port.read()? } else { 0 };
                packing.to_bytes([first, second], unit);
            }
            Ok(())
        })
    }
}
