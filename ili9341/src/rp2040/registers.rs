//! The RP2040's registers, by the sections of its datasheet.

pub(super) const DMA_CHANNELS: u8 = 12;
pub(super) const PINS: u8 = 30;

/// The address of a register.
#[derive(Clone, Copy, Debug)]
pub(super) struct Register(u32);

impl Register {
    /// The register `offset` bytes further on.
    #[inline]
    pub(super) const fn at(self, offset: u32) -> Self {
        Self(self.0 + offset)
    }

    #[inline]
    pub(super) const fn address(self) -> u32 {
        self.0
    }

    #[inline]
    pub(super) fn read(self) -> u32 {
        // SAFETY: only `port` touches registers. It reads `CPUID` on any Cortex-M, and the others
        // only once it has found an RP2040.
        unsafe { (self.0 as usize as *const u32).read_volatile() }
    }

    #[inline]
    pub(super) fn write(self, value: u32) {
        // SAFETY: as for `read`. The one DMA channel that `port` starts writes only to SPI.
        unsafe { (self.0 as usize as *mut u32).write_volatile(value) }
    }

    /// Spins until none of `bits` is set.
    #[inline]
    pub(super) fn wait_until_clear(self, bits: u32) {
        while self.read() & bits != 0 {}
    }
}

/// Datasheet section 2.4.8. Every Cortex-M has this register at this address.
pub(super) mod cpuid {
    use super::Register;

    pub(crate) const REGISTER: Register = Register(0xE000_ED00);
    pub(crate) const PARTNO: u32 = 0xFFF << 4;
    pub(crate) const CORTEX_M0_PLUS: u32 = 0xC60 << 4;
}

/// Datasheet section 2.3.1.7.
pub(super) mod sio {
    use super::Register;

    pub(crate) const BLOCK: Register = Register(0xD000_0000);

    pub(crate) const GPIO_OUT_SET: u32 = 0x14;
    pub(crate) const GPIO_OUT_CLR: u32 = 0x18;
    pub(crate) const GPIO_OE_SET: u32 = 0x24;
}

/// Datasheet section 2.5.7.
pub(super) mod dma {
    use super::Register;

    pub(crate) const fn channel(number: u32) -> Register {
        Register(0x5000_0000 + 0x40 * number)
    }

    pub(crate) const READ_ADDR: u32 = 0x0;
    pub(crate) const WRITE_ADDR: u32 = 0x4;
    pub(crate) const TRANS_COUNT: u32 = 0x8;
    pub(crate) const CTRL_TRIG: u32 = 0xC;

    pub(crate) const EN: u32 = 1;
    pub(crate) const SIZE_HALFWORD: u32 = 1 << 2;
    pub(crate) const INCR_READ: u32 = 1 << 4;
    /// The read address wraps after two bytes.
    pub(crate) const RING_OF_TWO: u32 = 1 << 6;
    /// A channel that is chained to itself starts no other.
    pub(crate) const CHAIN_TO_SHIFT: u32 = 11;
    pub(crate) const TREQ_SEL_SHIFT: u32 = 15;
    pub(crate) const IRQ_QUIET: u32 = 1 << 21;
    pub(crate) const BSWAP: u32 = 1 << 22;
    pub(crate) const BUSY: u32 = 1 << 24;

    /// `DREQ_SPI0_TX` and `DREQ_SPI1_TX` (2.5.3.1).
    pub(crate) const fn spi_request(block: u32) -> u32 {
        16 + 2 * block
    }
}

/// Datasheet section 2.14.3.
pub(super) mod resets {
    use super::Register;

    /// `RESET`, through the alias that clears bits (2.1.2).
    pub(crate) const RESET_CLR: Register = Register(0x4000_F000);
    pub(crate) const RESET_DONE: Register = Register(0x4000_C008);
    pub(crate) const DMA: u32 = 1 << 2;
}

/// Datasheet section 2.19.6.
pub(super) mod gpio {
    use super::Register;

    pub(crate) const fn control(pin: u32) -> Register {
        Register(0x4001_4004 + 8 * pin)
    }

    /// The pad's register, through the alias that clears bits.
    pub(crate) const fn pad_clear(pin: u32) -> Register {
        Register(0x4001_F004 + 4 * pin)
    }

    pub(crate) const FUNCSEL_SIO: u32 = 5;
    pub(crate) const OUTPUT_DISABLE: u32 = 1 << 7;
}

/// Datasheet section 4.4.4.
pub(super) mod spi {
    use super::Register;

    pub(crate) const fn block(number: u32) -> Register {
        Register(0x4003_C000 + 0x4000 * number)
    }

    pub(crate) const CR0: u32 = 0x00;
    pub(crate) const CR1: u32 = 0x04;
    pub(crate) const DR: u32 = 0x08;
    pub(crate) const SR: u32 = 0x0C;
    pub(crate) const CPSR: u32 = 0x10;
    pub(crate) const ICR: u32 = 0x20;
    pub(crate) const DMACR: u32 = 0x24;

    /// In `CR0`: the bits of a frame, less one.
    pub(crate) const DSS: u32 = 0xF;
    pub(crate) const SCR_SHIFT: u32 = 8;
    pub(crate) const SSE: u32 = 1 << 1;
    pub(crate) const RNE: u32 = 1 << 2;
    /// Set while a frame is on the wire or in the transmit FIFO.
    pub(crate) const BSY: u32 = 1 << 4;
    /// `RORIC` and `RTIC`.
    pub(crate) const RECEIVE_FLAGS: u32 = 0b11;
    pub(crate) const TXDMAE: u32 = 1 << 1;

    pub(crate) const FIFO_DEPTH: usize = 8;
}
