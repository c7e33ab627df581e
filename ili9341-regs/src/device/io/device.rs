//! A chip on a bus, and what is known of its page.

use core::{marker::PhantomData, slice};

use super::{bus::RegisterBus, io};
use crate::{
    device::place::{Place, has_byte_addresses},
    map::Chip,
};

/// The chip `C` on the bus `B`.
#[derive(Debug)]
pub struct Device<C, B> {
    pub(super) bus: B,
    /// The selected page, if known. It is `None` during a transfer, so that an error or a dropped
    /// future leaves it unknown.
    page: Option<u16>,
    chip: PhantomData<C>,
}

impl<C: Chip, B> Device<C, B> {
    /// `chip` on a bus of your own. It sends nothing.
    #[inline]
    pub const fn with_bus(_chip: C, bus: B) -> Self {
        Self {
            bus,
            page: None,
            chip: PhantomData,
        }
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

    /// Makes the next access to a paged register select its page. Call it after resetting the chip.
    #[inline(always)]
    pub fn forget_page(&mut self) {
        self.set_page(None);
    }

    #[inline(always)]
    fn set_page(&mut self, page: Option<u16>) {
        if C::PAGE_SELECT.is_some() {
            self.page = page;
        }
    }
}

#[io(AFIT)]
impl<C: Chip, B: RegisterBus<C>> Device<C, B> {
    /// Reads `place`, after selecting its page.
    #[inline(always)]
    pub(super) async fn load<T>(&mut self, place: Place, bytes: &mut [u8]) -> Result<(), B::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let page = self.begin(place).await?;
        if is_one_transfer::<C, T>(B::READS_INCREMENT) {
            let Place { address, span, .. } = place;
            self.bus.read_sized::<T>(address, span, bytes).await?;
        } else {
            for (offset, byte) in bytes.iter_mut().enumerate() {
                let ((address, span), byte) = (place.byte(offset), slice::from_mut(byte));
                self.bus.read_sized::<u8>(address, span, byte).await?;
            }
        }
        self.set_page(page);
        Ok(())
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
        if is_one_transfer::<C, T>(B::WRITES_INCREMENT) {
            let Place { address, span, .. } = place;
            return self.bus.write_sized::<T>(address, span, bytes).await;
        }
        for (offset, byte) in bytes.iter().enumerate() {
            let ((address, span), byte) = (place.byte(offset), slice::from_ref(byte));
            self.bus.write_sized::<u8>(address, span, byte).await?;
        }
        Ok(())
    }
}

/// Whether the bus can move a `T` at once. If not, it moves a byte at a time.
#[inline(always)]
const fn is_one_transfer<C: Chip, T>(increments: bool) -> bool {
    increments || !has_byte_addresses::<C>() || size_of::<T>() == 1
}
