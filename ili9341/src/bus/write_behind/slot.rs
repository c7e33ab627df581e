//! The place where the HAL's write lives between two calls.
//!
//! A future that outlives a call cannot borrow the bus or the buffer. So it takes both by value, and
//! gives them back when it ends.

use core::{
    pin::Pin,
    task::{Context, Poll, Waker, ready},
};

use embedded_hal::spi::ErrorType;
use embedded_hal_async::spi::SpiBus;

pub(super) use self::sealed::Home;

/// What the buffers are made of: whole words, and whole pixels of any size.
pub(super) type Unit = [u32; 3];
pub(super) type Buffer = &'static mut [Unit];

/// Room for one write of the HAL's bus `S`. [`slot`] makes one.
pub trait Slot<S: ErrorType>: sealed::Slot<S> {}

impl<S: ErrorType, T: sealed::Slot<S>> Slot<S> for T {}

/// Makes an empty [`Slot`]. Pin it, and give it to [`SpiPort::new`](super::SpiPort::new).
///
/// It is separate from the port because the HAL's future must not move, and has no name.
pub fn slot<S: SpiBus>() -> impl Slot<S> {
    FutureSlot {
        write: write::<S>,
        running: None,
    }
}

type Ended<S> = (S, Buffer, Result<(), <S as ErrorType>::Error>);

async fn write<S: SpiBus>(mut spi: S, buffer: Buffer, length: usize) -> Ended<S> {
    let written = spi.write(first_bytes(buffer, length)).await;
    // Even after an error, D/C must not change while bytes are leaving.
    let flushed = spi.flush().await;
    (spi, buffer, written.and(flushed))
}

#[inline]
pub(super) fn first_bytes(units: &[Unit], length: usize) -> &[u8] {
    let bytes: &[u8] = bytemuck::try_cast_slice(units).unwrap_or_default();
    bytes.get(..length).unwrap_or(bytes)
}

pin_project_lite::pin_project! {
    struct FutureSlot<Write, F> {
        write: Write,
        #[pin]
        running: Option<F>,
    }
}

impl<S, Write, F> sealed::Slot<S> for FutureSlot<Write, F>
where
    S: ErrorType,
    Write: Fn(S, Buffer, usize) -> F,
    F: Future<Output = Ended<S>>,
{
    fn start(mut self: Pin<&mut Self>, home: &mut Home<S>, spi: S, length: usize) {
        let mut this = self.as_mut().project();
        let write = (this.write)(spi, core::mem::take(&mut home.buffer), length);
        this.running.set(Some(write));
        let _ = self.poll(home, &mut Context::from_waker(Waker::noop()));
    }

    fn poll(self: Pin<&mut Self>, home: &mut Home<S>, context: &mut Context<'_>) -> Poll<()> {
        let mut running = self.project().running;
        if let Some(write) = running.as_mut().as_pin_mut() {
            let (spi, buffer, result) = ready!(write.poll(context));
            running.set(None);
            (home.spi, home.buffer, home.late_error) = (Some(spi), buffer, result.err());
        }
        Poll::Ready(())
    }
}

mod sealed {
    use super::{Buffer, Context, ErrorType, Pin, Poll};

    /// Where a write leaves what it took.
    #[allow(missing_debug_implementations)]
    pub struct Home<S: ErrorType> {
        pub spi: Option<S>,
        pub buffer: Buffer,
        /// The error of the last write, until the display is told.
        pub late_error: Option<S::Error>,
    }

    pub trait Slot<S: ErrorType> {
        /// Starts a write of the buffer's first `length` bytes.
        fn start(self: Pin<&mut Self>, home: &mut Home<S>, spi: S, length: usize);

        /// Polls the write, if there is one.
        fn poll(self: Pin<&mut Self>, home: &mut Home<S>, context: &mut Context<'_>) -> Poll<()>;
    }
}
