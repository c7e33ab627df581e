//! Reading and writing registers.

use super::{
    bus::RegisterBus,
    delay::{self, MaybeDelay},
    device::Device,
    io,
};
use crate::{
    OutOfRange,
    device::{
        buffer::Buffer,
        burst::{Burst, ReadBurst, WriteBurst},
        place::{Place, Span},
        wiring::Unsized,
    },
    map::{Chip, Modifiable, On, ReadStream, Readable, Writable, WriteStream},
};

/// Each read or write is one transaction, after a page select if the page changes. Where the
/// chip's address does not increment, it is one transaction for each address.
#[io(AFIT)]
impl<C: Chip, B: RegisterBus<C>, D: MaybeDelay> Device<C, B, D> {
    /// Reads a register. For a repeated register, it reads the first copy.
    #[inline(always)]
    pub async fn read<R: Readable + On<C>>(&mut self) -> Result<R, B::Error> {
        if size_of::<R::Bytes>() == 1 {
            return self.read_copy(0).await;
        }
        // Decoding before the error is checked saves a branch where there are several bytes.
        let mut bytes = R::BLANK;
        let read = self.load::<R::Bytes>(Place::of::<R>(0), bytes.as_mut());
        let result = read.await;
        let register = R::decode(bytes);
        match result {
            Ok(()) => Ok(register),
            Err(error) => Err(error),
        }
    }

    /// Writes a register. For a repeated register, it writes the first copy.
    #[inline]
    pub async fn write<R: Writable + On<C>>(&mut self, register: R) -> Result<(), B::Error> {
        self.write_copy(0, register).await
    }

    /// Reads a register, passes it to `change`, and writes the result back.
    #[inline]
    pub async fn modify<R: Modifiable + On<C>>(
        &mut self,
        change: impl FnOnce(R) -> R,
    ) -> Result<(), B::Error> {
        let register = self.read_copy(0).await?;
        self.write_copy(0, change(register)).await
    }

    /// Reads one copy of a repeated register, counted from 0. `None` if there is no such copy.
    #[inline]
    pub async fn read_nth<R: Readable + On<C>>(
        &mut self,
        index: usize,
    ) -> Result<Option<R>, B::Error> {
        if index >= R::COUNT {
            return Ok(None);
        }
        self.read_copy(index).await.map(Some)
    }

    /// Writes one copy of a repeated register, counted from 0. If there is no such copy, it sends
    /// nothing and gives the inner error.
    #[inline]
    pub async fn write_nth<R: Writable + On<C>>(
        &mut self,
        index: usize,
        register: R,
    ) -> Result<Result<(), OutOfRange>, B::Error> {
        if index >= R::COUNT {
            return Ok(Err(no_such_copy(index)));
        }
        self.write_copy(index, register).await.map(Ok)
    }

    /// Reads one copy of a repeated register, passes it to `change`, and writes the result back. If
    /// there is no such copy, it sends nothing and gives the inner error.
    #[inline]
    pub async fn modify_nth<R: Modifiable + On<C>>(
        &mut self,
        index: usize,
        change: impl FnOnce(R) -> R,
    ) -> Result<Result<(), OutOfRange>, B::Error> {
        if index >= R::COUNT {
            return Ok(Err(no_such_copy(index)));
        }
        let register = self.read_copy(index).await?;
        self.write_copy(index, change(register)).await.map(Ok)
    }

    /// Reads neighbouring registers together, such as `read_burst::<(X, Y, Z)>()`.
    #[inline]
    pub async fn read_burst<T: ReadBurst + Burst<C>>(&mut self) -> Result<T, B::Error> {
        self.load_burst(0).await
    }

    /// Writes neighbouring registers together, such as `write_burst((low, high))`.
    #[inline]
    pub async fn write_burst<T: WriteBurst + Burst<C>>(
        &mut self,
        registers: T,
    ) -> Result<(), B::Error> {
        self.store_burst(0, registers).await
    }

    /// Reads a burst from one copy of a block, or of registers that repeat alike. `None` if there is
    /// no such copy. Outside a block, an array starts at the copy `index`.
    #[inline]
    pub async fn read_burst_nth<T: ReadBurst + Burst<C>>(
        &mut self,
        index: usize,
    ) -> Result<Option<T>, B::Error> {
        if index >= T::COPIES {
            return Ok(None);
        }
        self.load_burst(distance::<C, T>(index)).await.map(Some)
    }

    /// Writes a burst where [`read_burst_nth`](Self::read_burst_nth) reads it. If there is no such
    /// copy, it sends nothing and gives the inner error.
    #[inline]
    pub async fn write_burst_nth<T: WriteBurst + Burst<C>>(
        &mut self,
        index: usize,
        registers: T,
    ) -> Result<Result<(), OutOfRange>, B::Error> {
        if index >= T::COPIES {
            return Ok(Err(no_such_copy(index)));
        }
        self.store_burst(distance::<C, T>(index), registers)
            .await
            .map(Ok)
    }

    /// Fills `bytes` from a stream, such as a FIFO.
    #[inline]
    pub async fn read_stream<S: ReadStream + On<C>>(
        &mut self,
        bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        self.load::<Unsized>(Place::of::<S>(0), bytes).await
    }

    /// Writes `bytes` to a stream.
    ///
    /// More than 32 bytes may reach the HAL as a second write in the transaction. embedded-hal
    /// forbids an I2C restart between the two; where a HAL makes one, pass 32 bytes at a time.
    #[inline]
    pub async fn write_stream<S: WriteStream + On<C>>(
        &mut self,
        bytes: &[u8],
    ) -> Result<(), B::Error> {
        const { delay::require::<D>(S::WAIT_US) }
        self.store::<Unsized>(Place::of::<S>(0), bytes).await
    }

    /// Fills `bytes` from one copy of a repeated stream. If there is no such copy, it sends nothing
    /// and gives the inner error.
    #[inline]
    pub async fn read_stream_nth<S: ReadStream + On<C>>(
        &mut self,
        index: usize,
        bytes: &mut [u8],
    ) -> Result<Result<(), OutOfRange>, B::Error> {
        if index >= S::COUNT {
            return Ok(Err(no_such_copy(index)));
        }
        self.load::<Unsized>(Place::of::<S>(index), bytes)
            .await
            .map(Ok)
    }

    /// Writes `bytes` to one copy of a repeated stream. If there is no such copy, it sends nothing
    /// and gives the inner error.
    #[inline]
    pub async fn write_stream_nth<S: WriteStream + On<C>>(
        &mut self,
        index: usize,
        bytes: &[u8],
    ) -> Result<Result<(), OutOfRange>, B::Error> {
        const { delay::require::<D>(S::WAIT_US) }
        if index >= S::COUNT {
            return Ok(Err(no_such_copy(index)));
        }
        self.store::<Unsized>(Place::of::<S>(index), bytes)
            .await
            .map(Ok)
    }

    /// Fills `bytes` from `address` on the selected page, without checking the spec.
    #[inline]
    pub async fn read_at(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), B::Error> {
        self.load::<Unsized>(Place::at::<C>(address, bytes.len()), bytes)
            .await
    }

    /// Writes `bytes` to `address` on the selected page, without checking the spec. For more than
    /// 32 bytes, see [`write_stream`](Self::write_stream). With no bytes, a built-in bus sends the
    /// address alone.
    #[inline]
    pub async fn write_at(&mut self, address: u32, bytes: &[u8]) -> Result<(), B::Error> {
        if B::IS_BUILT_IN && bytes.is_empty() {
            return self
                .bus_mut()
                .write_sized::<()>(address, Span::One, &[])
                .await;
        }
        self.store::<Unsized>(Place::at::<C>(address, bytes.len()), bytes)
            .await
    }

    #[inline(always)]
    async fn load_burst<T: ReadBurst>(&mut self, distance: u32) -> Result<T, B::Error> {
        let mut buffer = Buffer::<T::Bytes>::new();
        let bytes = buffer.zeros(size_of::<T::Bytes>()).unwrap_or_default();
        let whole = T::WHOLE.moved(distance);
        if B::READS_INCREMENT {
            self.load::<T::Bytes>(whole, bytes).await?;
        } else {
            let mut rest = &mut *bytes;
            for &(place, len) in T::PARTS {
                let (own, others) = rest.split_at_mut_checked(len).unwrap_or_default();
                self.load::<T::Bytes>(place.moved(distance), own).await?;
                rest = others;
            }
        }
        Ok(T::decode(bytes))
    }

    #[inline(always)]
    async fn store_burst<T: WriteBurst>(
        &mut self,
        distance: u32,
        registers: T,
    ) -> Result<(), B::Error> {
        const { delay::require::<D>(T::WHOLE.wait_us) }
        let mut buffer = Buffer::<T::Bytes>::new();
        let bytes = buffer.zeros(size_of::<T::Bytes>()).unwrap_or_default();
        registers.encode(bytes);
        let whole = T::WHOLE.moved(distance);
        if B::WRITES_INCREMENT {
            return self.store::<T::Bytes>(whole, bytes).await;
        }
        let mut rest = &*bytes;
        for &(place, len) in T::PARTS {
            let (own, others) = rest.split_at_checked(len).unwrap_or_default();
            self.store::<T::Bytes>(place.moved(distance), own).await?;
            rest = others;
        }
        Ok(())
    }

    #[inline(always)]
    async fn read_copy<R: Readable>(&mut self, index: usize) -> Result<R, B::Error> {
        let mut bytes = R::BLANK;
        self.load::<R::Bytes>(Place::of::<R>(index), bytes.as_mut())
            .await?;
        Ok(R::decode(bytes))
    }

    #[inline(always)]
    async fn write_copy<R: Writable>(&mut self, index: usize, register: R) -> Result<(), B::Error> {
        const { delay::require::<D>(R::WAIT_US) }
        let bytes = register.encode();
        self.store::<R::Bytes>(Place::of::<R>(index), bytes.as_ref())
            .await
    }
}

#[inline]
fn no_such_copy(index: usize) -> OutOfRange {
    OutOfRange::new("the register's index", index.try_into().unwrap_or(i64::MAX))
}

/// Addresses from the first copy of a burst to the copy `index`.
#[inline]
fn distance<C, T: Burst<C>>(index: usize) -> u32 {
    T::start(index).wrapping_sub(T::WHOLE.address)
}
