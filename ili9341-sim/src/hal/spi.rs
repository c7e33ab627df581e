//! The display as an `SpiDevice`, and a whole `SpiBus` with other chips on it.

use embedded_hal::spi::{ErrorType, Operation};

use super::{
    Board, BusError, Framing, Shared,
    board::{Transfer, in_background},
    spi_job::Job,
    state::Wires,
};

/// The display's SPI device, blocking and async. Each transaction is framed by its chip select.
#[derive(Clone, Debug)]
pub struct Spi(Port);

/// A 4-wire SPI bus, blocking and async, whose chip selects the caller drives.
#[derive(Clone, Debug)]
pub struct SpiBus(Port);

#[derive(Clone, Debug)]
struct Port {
    board: Shared,
    framing: Framing,
    /// Overrides the board's bus clock.
    hertz: Option<u32>,
    drives_cs: bool,
}

impl Spi {
    pub(crate) fn new(board: Shared, framing: Framing) -> Self {
        Self(Port {
            board,
            framing,
            hertz: None,
            drives_cs: true,
        })
    }

    /// A second device for the same chip, with a clock of its own.
    ///
    /// # Panics
    ///
    /// If `hertz` is zero.
    #[must_use]
    pub fn at_hz(&self, hertz: u32) -> Self {
        Self(Port {
            hertz: Some(crate::checked_hz(hertz)),
            ..self.0.clone()
        })
    }
}

impl SpiBus {
    pub(crate) fn new(board: Shared) -> Self {
        Self(Port {
            board,
            framing: Framing::FourWire,
            hertz: None,
            drives_cs: false,
        })
    }

    /// The simulator's bus clock.
    pub fn hz(&self) -> u32 {
        self.0.board.lock().bus_hz
    }

    /// Changes the simulator's bus clock.
    ///
    /// # Panics
    ///
    /// If `hertz` is zero.
    pub fn set_hz(&mut self, hertz: u32) {
        self.0.board.lock().bus_hz = crate::checked_hz(hertz);
    }
}

impl Port {
    fn start<'a, 'b>(
        &self,
        board: &mut Board,
        operations: &'a mut [Operation<'b, u8>],
    ) -> Job<'a, 'b> {
        let wires = Wires {
            framing: self.framing,
            hertz: self.hertz.unwrap_or(board.bus_hz),
            dc: board.levels.dc,
        };
        Job::new(board, operations, wires, self.drives_cs)
    }

    fn run(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let mut board = self.board.lock();
        let mut job = self.start(&mut board, operations);
        job.carry_out(&mut board, usize::MAX);
        job.result()
    }

    async fn run_async(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let job = self.start(&mut self.board.lock(), operations);
        let result = job.result();
        in_background(&self.board, job).await;
        result
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.0.run(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.0.run_async(operations).await
    }
}

impl ErrorType for SpiBus {
    type Error = BusError;
}

impl embedded_hal::spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        self.0.run(&mut [Operation::Read(words)])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), BusError> {
        self.0.run(&mut [Operation::Write(words)])
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        self.0.run(&mut [Operation::Transfer(read, write)])
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        self.0.run(&mut [Operation::TransferInPlace(words)])
    }

    fn flush(&mut self) -> Result<(), BusError> {
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        self.0.run_async(&mut [Operation::Read(words)]).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), BusError> {
        self.0.run_async(&mut [Operation::Write(words)]).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        let operation = Operation::Transfer(read, write);
        self.0.run_async(&mut [operation]).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), BusError> {
        let operation = Operation::TransferInPlace(words);
        self.0.run_async(&mut [operation]).await
    }

    async fn flush(&mut self) -> Result<(), BusError> {
        Ok(())
    }
}
