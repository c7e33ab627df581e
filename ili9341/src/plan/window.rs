//! The window cache. It tracks the chip's address window (CASET, PASET) and write position, so that
//! the driver sends as few address bytes as it can.
//!
//! A window only has to start at the block and wrap where the block wraps. So its last page is
//! always the screen's, and for a single row so is its last column, and those ends seldom change.

use ili9341_regs::{
    WriteCommand,
    mipi_dcs::{ColumnAddress, PageAddress},
};

use super::screen::{Address, Block, DOWN, Screen};

/// No address, column or page.
const NONE: u32 = u32::MAX;

/// How many parameters of an address command are sent.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
enum Length {
    /// The chip keeps the old values of parameters that are left out (ILI9341 datasheet 7.1.11).
    Start = 2,
    StartAndEnd = 4,
}

impl Length {
    #[inline]
    fn of(self, command: &impl WriteCommand) -> &[u8] {
        command
            .parameters()
            .get(..self as usize)
            .unwrap_or_default()
    }
}

/// What the chip's window and write cursor are known to be.
#[derive(Clone, Copy, Debug)]
// Bytes come first, so that Thumb's short offsets reach them.
#[repr(C)]
pub(crate) struct Window {
    columns: ColumnAddress,
    pages: PageAddress,
    next_columns: Length,
    next_pages: Length,
    /// The length to send while the window's end is unchanged.
    usual: Length,
    column: u32,
    /// The column after the window's last; 0 if unknown, which fits no block.
    column_limit: u32,
    page: u32,
    cursor: Address,
}

/// Whether the next block needs a new column address.
pub(crate) enum Columns {
    /// No, nor a page address or command: the previous write stopped at the block's start.
    Continue,
    Unchanged,
    Changed,
}

impl Window {
    #[inline]
    pub(crate) fn unknown(screen: &Screen, short_writes: bool) -> Self {
        Self {
            columns: ColumnAddress::new(),
            pages: PageAddress::new().with_end(screen.page_limit() as u16 - 1),
            next_columns: Length::StartAndEnd,
            next_pages: Length::StartAndEnd,
            usual: if short_writes {
                Length::Start
            } else {
                Length::StartAndEnd
            },
            column: NONE,
            column_limit: 0,
            page: NONE,
            cursor: NONE,
        }
    }

    /// Records that `block` is written next. Unless the result is `Continue`, call
    /// [`update_pages`](Self::update_pages).
    #[inline]
    pub(crate) fn update_columns(&mut self, block: Block, screen: &Screen) -> Columns {
        let column = block.at % DOWN;
        let mut limit = column + block.width;
        let is_row = block.height == 1;
        if is_row && limit < self.column_limit {
            if core::mem::replace(&mut self.cursor, block.at + block.width) == block.at {
                return Columns::Continue;
            } else if column == self.column {
                return Columns::Unchanged;
            }
        } else {
            let cursor = core::mem::replace(&mut self.cursor, block.at + block.height * DOWN);
            if limit != self.column_limit {
                if is_row {
                    // At the screen's edge this is outside the window, so no block starts there.
                    self.cursor = block.at + block.width;
                    limit = screen.column_limit();
                }
                self.column_limit = limit;
                self.columns = self.columns.with_end(limit as u16 - 1);
                self.next_columns = Length::StartAndEnd;
            } else if column == self.column {
                return if cursor == block.at {
                    Columns::Continue
                } else {
                    Columns::Unchanged
                };
            }
        }
        self.column = column;
        self.columns = self.columns.with_start(column as u16);
        Columns::Changed
    }

    /// Moves the window's top to the page of `at`, and returns whether that is a change.
    #[inline]
    pub(crate) fn update_pages(&mut self, at: Address) -> bool {
        let page = at / DOWN;
        if page == self.page {
            return false;
        }
        self.page = page;
        self.pages = self.pages.with_start(page as u16);
        true
    }

    /// The parameters to send with CASET.
    #[inline]
    pub(crate) fn take_columns(&mut self) -> &[u8] {
        core::mem::replace(&mut self.next_columns, self.usual).of(&self.columns)
    }

    /// The parameters to send with PASET.
    #[inline]
    pub(crate) fn take_pages(&mut self) -> &[u8] {
        core::mem::replace(&mut self.next_pages, self.usual).of(&self.pages)
    }

    /// Records that the write stopped before the end of its block.
    #[inline]
    pub(crate) fn lose_cursor(&mut self) {
        self.cursor = NONE;
    }
}

/// The commands for a window of exactly `block`.
pub(crate) fn exactly(block: Block) -> (ColumnAddress, PageAddress) {
    let (column, page) = (block.at % DOWN, block.at / DOWN);
    let last = |first: u32, count: u32| (first + count - 1) as u16;
    (
        ColumnAddress::new()
            .with_start(column as u16)
            .with_end(last(column, block.width)),
        PageAddress::new()
            .with_start(page as u16)
            .with_end(last(page, block.height)),
    )
}
