//! Driving the SPI block, the DMA channel and the two pins, and taking turns with other devices.
//!
//! The datasheet's rules, which every path here keeps:
//! - A pin or the frame size changes only when DMA has finished and `BSY` is clear. An empty FIFO
//!   is not enough, as its last frame is still on the wire.
//! - The format and the clock change only while the block is disabled (4.4.3.2).
//! - The CPU writes to the FIFO only while DMA does not (2.5.3.2).
//! - Nothing reads the receive FIFO while we send. It overruns, which does not stop the sending, so
//!   it is emptied before anyone reads.

use core::sync::atomic::{
    AtomicU16, AtomicU32,
    Ordering::{Relaxed, SeqCst},
    compiler_fence,
};

use super::{
    SetupError,
    registers::{Register, cpuid, dma, gpio, resets, sio, spi},
};

/// One of the RP2040's two SPI blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum SpiBlock {
    /// SPI0.
    Spi0,
    /// SPI1.
    Spi1,
}

/// Which display, if any, is using an SPI block. It is static so that another device can take the
/// block without a reference to that display, which may even have been leaked.
#[derive(Debug)]
struct Owner {
    /// Zero while the HAL has the block; otherwise a port's `id` and what its DMA last did.
    holder: AtomicU32,
    /// The pixel that DMA repeats, high byte first.
    fill: AtomicU16,
    /// The HAL's `CR0` and `CPSR`, to put back.
    format: AtomicU16,
    prescale: AtomicU16,
}

static OWNERS: [Owner; 2] = [const {
    Owner {
        holder: AtomicU32::new(0),
        fill: AtomicU16::new(0),
        format: AtomicU16::new(0),
        prescale: AtomicU16::new(0),
    }
}; 2];

/// In `holder`: DMA has been started since the last wait, with frames of this size.
const DMA_8: u32 = 1;
const DMA_16: u32 = 2;
const HELD: u32 = 4;
const CHANNEL_SHIFT: u32 = 8;
const CS_SHIFT: u32 = 16;

/// Transfers of this many bytes or more switch to 16-bit frames. In mode 0 the block pauses between
/// frames (4.4.3.10), so half as many frames are quicker.
const LONG: u32 = 64;

/// Has DMA read two bytes, high byte first, for each 16-bit frame.
const BYTE_PAIRS: u32 = dma::SIZE_HALFWORD | dma::BSWAP;

/// Divides `clk_peri` for reads: 3 MHz at the usual 125 MHz, and within the chips' 6.67 MHz up to
/// 266 MHz.
const READ_DIVISOR: u32 = 40;

impl SpiBlock {
    /// Waits until a display that has this block is done, and leaves the block as the HAL had it.
    pub(super) fn hand_over(self) {
        let owner = &OWNERS[self as usize];
        let holder = owner.holder.load(Relaxed);
        if holder == 0 {
            return;
        }
        let block = spi::block(self as u32);
        wait_for_dma(dma::channel(holder >> CHANNEL_SHIFT & 0xF));
        block.at(spi::SR).wait_until_clear(spi::BSY);
        sio::BLOCK
            .at(sio::GPIO_OUT_SET)
            .write(1 << (holder >> CS_SHIFT & 0x1F));
        discard_received(block);
        let [format, prescale] = [&owner.format, &owner.prescale].map(|it| it.load(Relaxed).into());
        configure(block, format, prescale);
        owner.holder.store(0, Relaxed);
    }
}

#[inline]
fn wait_for_dma(channel: Register) {
    channel.at(dma::CTRL_TRIG).wait_until_clear(dma::BUSY);
    // Only now may the memory that it read be written again.
    compiler_fence(SeqCst);
}

#[inline]
fn trigger(channel: Register, control: u32) {
    // What the CPU has staged must be in memory before DMA reads it.
    compiler_fence(SeqCst);
    channel.at(dma::CTRL_TRIG).write(control);
}

fn discard_received(block: Register) {
    while block.at(spi::SR).read() & spi::RNE != 0 {
        block.at(spi::DR).read();
    }
    block.at(spi::ICR).write(spi::RECEIVE_FLAGS);
}

fn configure(block: Register, format: u32, prescale: u32) {
    block.at(spi::CR1).write(0);
    block.at(spi::CPSR).write(prescale);
    block.at(spi::CR0).write(format);
    block.at(spi::CR1).write(spi::SSE);
}

/// Writes to the transmit FIFO from the CPU. Frames must be 8 bits, and DMA idle.
///
/// The wire idles from the end of each wait until the next write, so all that the write needs is
/// copied here, into the core's registers, before the wait.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fifo {
    spi: Register,
    sio: Register,
    dc: u32,
}

impl Fifo {
    /// Waits until the wire is idle, and then sets or clears D/C.
    #[inline]
    fn switch(self, set_or_clear: u32) {
        self.spi.at(spi::SR).wait_until_clear(spi::BSY);
        self.sio.at(set_or_clear).write(self.dc);
    }

    #[inline]
    pub(super) fn command(self, opcode: u8) {
        self.switch(sio::GPIO_OUT_CLR);
        self.put(opcode);
    }

    /// Raises D/C and sends `first`. The FIFO then has room for seven more bytes.
    #[inline]
    pub(super) fn begin_data(self, first: u8) {
        self.switch(sio::GPIO_OUT_SET);
        self.put(first);
    }

    /// Sets `CR0`. The wire must be idle.
    #[inline]
    fn set_format(self, format: u32) {
        self.spi.at(spi::CR1).write(0);
        self.spi.at(spi::CR0).write(format);
        self.spi.at(spi::CR1).write(spi::SSE);
    }

    /// Adds a byte, for which there must be room.
    #[inline]
    pub(super) fn put(self, byte: u8) {
        self.spi.at(spi::DR).write(byte.into());
    }
}

/// One display's use of the hardware.
#[derive(Debug)]
pub(super) struct Port {
    owner: &'static Owner,
    id: u32,
    fifo: Fifo,
    dma: Register,
    /// The bits of the DMA's control register that never change.
    control: u32,
    /// `CR0` for 8-bit frames, and `CPSR`.
    format: u32,
    prescale: u32,
    block: SpiBlock,
}

impl Port {
    /// # Safety
    ///
    /// As for [`Spi::new`](super::Spi::new), and the channel and the pins must exist.
    pub(super) unsafe fn new(
        block: SpiBlock,
        channel: u8,
        cs: u8,
        dc: u8,
    ) -> Result<Self, SetupError> {
        // An RP2350 has Cortex-M33 or RISC-V cores, and other blocks at these addresses.
        if !cfg!(all(target_arch = "arm", target_os = "none"))
            || cpuid::REGISTER.read() & cpuid::PARTNO != cpuid::CORTEX_M0_PLUS
        {
            return Err(SetupError::NotAnRp2040);
        }
        let [channel, cs, dc] = [channel, cs, dc].map(u32::from);
        let spi = spi::block(block as u32);
        block.hand_over();
        if spi.at(spi::CR1).read() & spi::SSE == 0 {
            return Err(SetupError::SpiNotEnabled);
        }
        resets::RESET_CLR.write(resets::DMA);
        while resets::RESET_DONE.read() & resets::DMA == 0 {}
        for pin in [cs, dc] {
            sio::BLOCK.at(sio::GPIO_OUT_SET).write(1 << pin);
            sio::BLOCK.at(sio::GPIO_OE_SET).write(1 << pin);
            gpio::pad_clear(pin).write(gpio::OUTPUT_DISABLE);
            gpio::control(pin).write(gpio::FUNCSEL_SIO);
        }
        Ok(Self {
            owner: &OWNERS[block as usize],
            id: HELD | channel << CHANNEL_SHIFT | cs << CS_SHIFT,
            fifo: Fifo {
                spi,
                sio: sio::BLOCK,
                dc: 1 << dc,
            },
            dma: dma::channel(channel),
            control: dma::EN
                | dma::INCR_READ
                | dma::IRQ_QUIET
                | channel << dma::CHAIN_TO_SHIFT
                | dma::spi_request(block as u32) << dma::TREQ_SEL_SHIFT,
            format: spi.at(spi::CR0).read() & !spi::DSS | (8 - 1),
            prescale: spi.at(spi::CPSR).read(),
            block,
        })
    }

    #[inline]
    fn has_block(&self) -> bool {
        self.owner.holder.load(Relaxed) & !(DMA_8 | DMA_16) == self.id
    }

    /// Whether this display's data is still being sent.
    pub(super) fn is_busy(&self) -> bool {
        self.has_block()
            && (self.dma.at(dma::CTRL_TRIG).read() & dma::BUSY != 0
                || self.fifo.spi.at(spi::SR).read() & spi::BSY != 0)
    }

    /// Waits for our last bit, and returns the block to the HAL.
    pub(super) fn finish(&mut self) {
        if self.has_block() {
            self.block.hand_over();
        }
    }

    /// Takes the block from whoever has it, and selects the display.
    #[cold]
    fn take_block(&self) {
        self.block.hand_over();
        let spi = self.fifo.spi;
        spi.at(spi::SR).wait_until_clear(spi::BSY);
        self.owner
            .format
            .store(spi.at(spi::CR0).read() as u16, Relaxed);
        self.owner
            .prescale
            .store(spi.at(spi::CPSR).read() as u16, Relaxed);
        configure(spi, self.format, self.prescale);
        spi.at(spi::DMACR)
            .write(spi.at(spi::DMACR).read() | spi::TXDMAE);
        sio::BLOCK
            .at(sio::GPIO_OUT_CLR)
            .write(1 << (self.id >> CS_SHIFT & 0x1F));
    }

    /// Acquires the block for this display, with 8-bit frames and no DMA running.
    #[inline(never)]
    fn acquire(&self) {
        let state = self.owner.holder.load(Relaxed) ^ self.id;
        if state == DMA_8 {
            wait_for_dma(self.dma);
        } else if state == DMA_16 {
            wait_for_dma(self.dma);
            self.fifo.spi.at(spi::SR).wait_until_clear(spi::BSY);
            self.fifo.set_format(self.format);
        } else {
            self.take_block();
        }
        self.owner.holder.store(self.id, Relaxed);
    }

    /// Takes the block if needed, and waits for DMA.
    #[inline]
    pub(super) fn fifo(&mut self) -> Fifo {
        if self.owner.holder.load(Relaxed) != self.id {
            self.acquire();
        }
        self.fifo
    }

    /// Sets up a transfer of `count` frames, on a channel that is idle. It relies on no earlier
    /// setting, because a HAL may have reset the DMA block since the last transfer.
    #[inline]
    fn load(&self, frames: u32, address: u32, count: u32) {
        self.dma.at(dma::READ_ADDR).write(address);
        let data = self.fifo.spi.at(spi::DR).address();
        self.dma.at(dma::WRITE_ADDR).write(data);
        self.dma.at(dma::TRANS_COUNT).write(count);
        self.owner.holder.store(self.id | frames, Relaxed);
    }

    /// Waits until the wire is idle, raises D/C and sets the size of the frames.
    #[inline]
    fn begin_frames(&self, fifo: Fifo, frames: u32) {
        let format = self.format | (16 - 1);
        fifo.switch(sio::GPIO_OUT_SET);
        if frames == DMA_16 {
            fifo.set_format(format);
        }
    }

    /// Has DMA send `count` frames of data from `address`, and returns at once.
    #[inline]
    fn start(&mut self, frames: u32, address: u32, count: u32, control: u32) {
        let (channel, control) = (self.dma, self.control | control);
        if self.owner.holder.load(Relaxed) == self.id | frames {
            // The FIFO still holds the end of the previous transfer, so the two leave no gap.
            wait_for_dma(channel);
            self.load(frames, address, count);
        } else {
            let fifo = self.fifo();
            self.load(frames, address, count);
            self.begin_frames(fifo, frames);
        }
        trigger(channel, control);
    }

    /// Starts sending `bytes`. They must stay as they are until the next call on any port returns.
    #[inline(never)]
    pub(super) fn start_bytes(&mut self, bytes: &[u8]) {
        let (address, length) = (
            bytes.as_ptr().expose_provenance() as u32,
            bytes.len() as u32,
        );
        if length >= LONG && (address | length) % 2 == 0 {
            self.start(DMA_16, address, length / 2, BYTE_PAIRS);
        } else if length > 0 {
            self.start(DMA_8, address, length, 0);
        }
    }

    /// Sends `opcode`, and starts sending `pixel` `count` times. `count` is not zero.
    #[inline(never)]
    pub(super) fn start_fill(&mut self, opcode: Option<u8>, pixel: [u8; 2], count: u32) {
        // This also waits until the fill before has stopped reading its pixel.
        let fifo = self.fifo();
        self.owner.fill.store(u16::from_ne_bytes(pixel), Relaxed);
        let address = self.owner.fill.as_ptr().expose_provenance() as u32;
        let (frames, count, size) = if count < LONG / 2 {
            (DMA_8, 2 * count, 0)
        } else {
            (DMA_16, count, BYTE_PAIRS)
        };
        if let Some(opcode) = opcode {
            fifo.command(opcode);
        }
        self.load(frames, address, count);
        let (channel, control) = (self.dma, self.control | size | dma::RING_OF_TWO);
        self.begin_frames(fifo, frames);
        trigger(channel, control);
    }

    /// Returns when DMA has read all of `bytes`.
    #[inline]
    pub(super) fn send_bytes(&mut self, bytes: &[u8]) {
        self.start_bytes(bytes);
        wait_for_dma(self.dma);
    }

    /// The same, and calls `work` meanwhile. Returns whether DMA outlasted it.
    #[inline]
    pub(super) fn send_bytes_while(&mut self, bytes: &[u8], work: impl FnOnce()) -> bool {
        self.start_bytes(bytes);
        work();
        let outlasted = self.is_busy();
        wait_for_dma(self.dma);
        outlasted
    }

    /// Returns when DMA has read all of `words`.
    pub(super) fn send_words(&mut self, words: &[u16]) {
        if !words.is_empty() {
            let address = words.as_ptr().expose_provenance() as u32;
            self.start(DMA_16, address, words.len() as u32, dma::SIZE_HALFWORD);
            wait_for_dma(self.dma);
        }
    }

    /// Sends `opcode` at the clock for reading, fills each of `replies`, and deselects the display.
    pub(super) fn read(&mut self, opcode: u8, replies: [&mut [u8]; 2]) {
        self.fifo().switch(sio::GPIO_OUT_CLR);
        if self.prescale * ((self.format >> spi::SCR_SHIFT) + 1) < READ_DIVISOR {
            configure(self.fifo.spi, self.format & 0xFF, READ_DIVISOR);
        }
        discard_received(self.fifo.spi);
        self.exchange(opcode);
        self.fifo.switch(sio::GPIO_OUT_SET);
        for byte in replies.into_iter().flatten() {
            *byte = self.exchange(0);
        }
        self.finish();
    }

    fn exchange(&mut self, byte: u8) -> u8 {
        self.fifo.put(byte);
        while self.fifo.spi.at(spi::SR).read() & spi::RNE == 0 {}
        self.fifo.spi.at(spi::DR).read() as u8
    }
}

impl Drop for Port {
    fn drop(&mut self) {
        self.finish();
    }
}
