//! The touch calibration, in the sector that `memory.x` leaves free.

use embassy_rp::{
    flash::{self, Blocking, ERASE_SIZE, Flash},
    peripherals::FLASH,
};
use ili9341_touch::Calibration;

const FLASH_SIZE: usize = 2 * 1024 * 1024;
const LAST_SECTOR: u32 = (FLASH_SIZE - ERASE_SIZE) as u32;

pub struct Storage(pub(crate) Flash<'static, FLASH, Blocking, FLASH_SIZE>);

impl Storage {
    /// The stored calibration, unless the sector is blank or damaged.
    pub fn load(&mut self) -> Option<Calibration> {
        let mut bytes = [0; Calibration::STORED_LEN];
        self.0.blocking_read(LAST_SECTOR, &mut bytes).ok()?;
        Calibration::from_bytes(&bytes).ok()
    }

    pub fn save(&mut self, calibration: &Calibration) -> Result<(), flash::Error> {
        self.0.blocking_erase(LAST_SECTOR, FLASH_SIZE as u32)?;
        self.0.blocking_write(LAST_SECTOR, &calibration.to_bytes())
    }
}
