//! A chip on a bus, and what is known of its page.

use core::{marker::PhantomData, slice};

use super::{
    bus::RegisterBus,
    delay::{self, MaybeDelay},
    hal::delay::DelayNs,
    io,
};
use crate::{
    device::{
        place::{Place, Span, has_byte_addresses},
        wait::NoDelay,
        wiring::Phase,
    },
    map::Chip,
};

/// The chip `C` on the bus `B`, with the delay `D`.
#[derive(Debug)]
pub struct Device<C, B, D = NoDelay> {
    pub(super) bus: B,
    pub(super) delay: D,
    /// The selected page, if known. It is `None` during a transfer, so that an error or a dropped
    /// future leaves it unknown.
    pub(super) page: Option<u16>,
    chip: PhantomData<C>,
}

impl<C: Chip, B> Device<C, B> {
    /// `chip` on a bus of your own. It sends nothing.
    #[inline]
    pub const fn with_bus(_chip: C, bus: B) -> Self {
        Self {
            bus,
            delay: NoDelay,
            page: None,
            chip: PhantomData,
        }
    }

    /// The same device, which now makes every [wait](crate::device#waits) of the spec on `delay`.
    #[inline]
    pub fn with_delay<D: DelayNs>(self, delay: D) -> Device<C, B, D> {
        Device {
            bus: self.bus,
            delay,
            page: self.page,
            chip: PhantomData,
        }
    }
}

impl<C: Chip, B, D> Device<C, B, D> {
    /// The delay, for waits of your own.
    #[inline]
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// The bus.
    #[inline]
    pub fn bus_mut(&mut self) -> &mut B {
        self.forget_page();
        &mut self.bus
    }

    /// Returns the bus.
    #[inline]
    pub fn into_bus(self) -> B {
        self.bus
    }

    /// Makes the next access to a paged register or command select its page. Call it after resetting the chip.
    #[inline(always)]
    pub fn forget_page(&mut self) {
        self.set_page(None);
    }

    #[inline(always)]
    fn set_page(&mut self, page: Option<u16>) {
        if C::PAGE_SELECT.is_some() || C::HAS_PAGE_COMMAND {
            self.page = page;
        }
    }
}

#[io(AFIT)]
impl<C: Chip, B: RegisterBus<C>, D: MaybeDelay> Device<C, B, D> {
    /// Reads `place`, after selecting its page.
    #[inline(always)]
    pub(super) async fn load<T>(&mut self, place: Place, bytes: &mut [u8]) -> Result<(), B::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let page = self.begin(place).await?;
        if is_one_transfer::<C, T>(B::READS_INCREMENT) && bytes.len() <= B::MAX_LEN {
            let Place { address, span, .. } = place;
            self.fetch::<T>(address, span, bytes).await?;
        } else {
            for (offset, byte) in bytes.iter_mut().enumerate() {
                let ((address, span), byte) = (place.byte(offset), slice::from_mut(byte));
                self.fetch::<u8>(address, span, byte).await?;
            }
        }
        self.set_page(page);
        Ok(())
    }

    #[inline(always)]
    async fn fetch<T>(
        &mut self,
        address: u32,
        span: Span,
        bytes: &mut [u8],
    ) -> Result<(), B::Error> {
        const { delay::require::<D>(B::PAUSE_US) }
        let (bus, mut phase) = (&mut self.bus, Phase::Whole);
        if B::PAUSE_US > 0 {
            bus.read_sized::<T>(address, span, Phase::Request, bytes)
                .await?;
            self.delay.pause(B::PAUSE_US).await;
            phase = Phase::Reply;
        }
        bus.read_sized::<T>(address, span, phase, bytes).await
    }

    /// Writes `place`, after selecting its page.
    #[inline(always)]
    pub(super) async fn store<T>(&mut self, place: Place, bytes: &[u8]) -> Result<(), B::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let page = self.begin(place).await?;
        self.transmit::<T>(place, bytes).await?;
        if let Some(register) = Place::of_page_register::<C>() {
            let is_lost = register.overlaps(place) || place.may_reset::<C>();
            self.page = if is_lost { None } else { page };
        }
        Ok(())
    }

    /// Selects the page of `place` if needed, and returns the page to record if the transfer
    /// succeeds.
    #[inline(always)]
    async fn begin(&mut self, place: Place) -> Result<Option<u16>, B::Error> {
        if C::PAGE_SELECT.is_none() {
            return Ok(None);
        }
        let Some(page) = place.page else {
            return Ok(self.page.take());
        };
        self.select(page).await?;
        Ok(Some(page))
    }

    async fn select(&mut self, page: u16) -> Result<(), B::Error> {
        const { delay::require::<D>(C::PAGE_WAIT_US) }
        match Place::of_page_register::<C>() {
            Some(register) if self.page.take() != Some(page) => {
                let bytes = C::select_page(page);
                self.transmit::<C::PageBytes>(register, bytes.as_ref())
                    .await
            }
            _ => Ok(()),
        }
    }

    #[inline(always)]
    async fn transmit<T>(&mut self, place: Place, bytes: &[u8]) -> Result<(), B::Error> {
        if is_one_transfer::<C, T>(B::WRITES_INCREMENT) && bytes.len() <= B::MAX_LEN {
            let Place { address, span, .. } = place;
            let result = self.bus.write_sized::<T>(address, span, bytes).await;
            self.delay.pause(place.wait_us).await;
            return result;
        }
        for (offset, byte) in bytes.iter().enumerate() {
            let ((address, span), byte) = (place.byte(offset), slice::from_ref(byte));
            let result = self.bus.write_sized::<u8>(address, span, byte).await;
            self.delay.pause(place.wait_us).await;
            result?;
        }
        Ok(())
    }
}

/// Whether the bus can move a `T` at once. If not, it moves a byte at a time.
#[inline(always)]
const fn is_one_transfer<C: Chip, T>(increments: bool) -> bool {
    increments || !has_byte_addresses::<C>() || size_of::<T>() == 1
}
