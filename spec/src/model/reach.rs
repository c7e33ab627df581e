//! Which commands a display controller accepts: locked command sets, and pages.

use super::{Chip, Command, CommandSet, Sent};

/// How the chip treats an opcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route<'a> {
    /// It means what the spec says.
    Command,
    /// It is ignored, as this set is locked.
    Locked(&'a CommandSet),
    /// It names a register of a vendor page, which the spec does not describe.
    VendorPage,
}

/// Follows traffic to tell which command sets are unlocked, and which page is open.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    locks: Vec<Lock>,
    standard_page: Option<Sent>,
    on_vendor_page: bool,
    page_command: Option<Command>,
    page: Option<u16>,
}

#[derive(Clone, Debug)]
struct Lock {
    set: CommandSet,
    unlocked: bool,
    /// How many commands of the sequence that changes its state have just come.
    matched: usize,
}

impl Reach {
    /// The state of `chip` after a reset.
    pub fn new(chip: &Chip) -> Self {
        let sets = chip.display.iter().flat_map(|it| &it.command_sets);
        let locks = sets.map(|set| Lock {
            set: set.clone(),
            unlocked: false,
            matched: 0,
        });
        let mut reach = Self {
            locks: locks.collect(),
            standard_page: chip
                .display
                .as_ref()
                .and_then(|it| it.standard_page.clone()),
            on_vendor_page: false,
            page_command: chip.page_command().cloned(),
            page: None,
        };
        reach.reset();
        reach
    }

    /// Locks every set and returns to the first page, as any reset does.
    pub fn reset(&mut self) {
        for lock in &mut self.locks {
            (lock.unlocked, lock.matched) = (false, 0);
        }
        self.on_vendor_page = false;
        let select = self.page_command.as_ref();
        self.page = select.and_then(|select| page_in(select, &select.resets.power_on.known()?));
    }

    /// The page that the chip's `page_select` command has selected, if that is known.
    pub fn page(&self) -> Option<u16> {
        self.page
    }

    /// The command of `chip` that `opcode` stands for if it is sent next; the first, if it has
    /// several forms.
    pub fn command<'a>(&self, chip: &'a Chip, opcode: u8) -> Option<&'a Command> {
        let mut commands = chip
            .commands
            .iter()
            .filter(|command| command.is_on(self.page));
        let found = commands.find(|command| command.has_opcode(opcode));
        found.filter(|_| self.route(opcode) != Route::VendorPage)
    }

    /// Assumes that every set is unlocked, for traffic whose start was not seen.
    pub fn assume_unlocked(&mut self) {
        for lock in &mut self.locks {
            (lock.unlocked, lock.matched) = (true, 0);
        }
    }

    /// Whether a vendor page is open.
    pub fn is_on_vendor_page(&self) -> bool {
        self.on_vendor_page
    }

    /// How the chip treats `opcode` if it is sent next.
    pub fn route(&self, opcode: u8) -> Route<'_> {
        let selects = self.standard_page.as_ref().map(|select| select.opcode);
        if self.on_vendor_page && selects != Some(opcode) {
            return Route::VendorPage;
        }
        let mut locked = self.locks.iter().filter(|lock| !lock.unlocked);
        let lock = locked.find(|lock| lock.set.opcodes.contains(&opcode));
        lock.map_or(Route::Command, |lock| Route::Locked(&lock.set))
    }

    /// Updates the state for a complete command.
    pub fn follow(&mut self, opcode: u8, parameters: &[u8]) {
        let accepted = self.route(opcode) == Route::Command;
        let is = |sent: &Sent| {
            accepted && sent.opcode == opcode && parameters.starts_with(&sent.parameters)
        };
        for lock in &mut self.locks {
            let set = &lock.set;
            let sequence = if lock.unlocked {
                &set.lock
            } else {
                &set.unlock
            };
            lock.matched = if sequence.get(lock.matched).is_some_and(is) {
                lock.matched + 1
            } else {
                sequence.first().is_some_and(is).into()
            };
            if lock.matched == sequence.len().max(1) {
                (lock.unlocked, lock.matched) = (!lock.unlocked, 0);
            }
        }
        if let Some(select) = self
            .page_command
            .as_ref()
            .filter(|select| accepted && select.has_opcode(opcode))
        {
            self.page = page_in(select, parameters).or(self.page);
        }
        if let Some(standard) = &self.standard_page
            && accepted
            && standard.opcode == opcode
            && parameters.len() >= standard.parameters.len()
        {
            self.on_vendor_page = !is(standard);
        }
    }
}

fn page_in(select: &Command, parameters: &[u8]) -> Option<u16> {
    let page = select.request()?.fields.first()?.get(parameters)?;
    page.try_into().ok()
}
