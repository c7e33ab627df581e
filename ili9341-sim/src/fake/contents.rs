//! What a test reads and changes in the fake, also from a hook.

use std::{fmt, mem};

use ili9341_spec::model::Direction;

use super::{chip::State, item};
use crate::register_file::Location;

/// What a [`Fake`](super::Fake) holds, as a [hook](super::Fake::on_write) sees it. The names and
/// panics are the same.
#[derive(Debug)]
pub struct Contents<'a>(pub(super) &'a mut State);

impl Contents<'_> {
    /// Sets a field of a register or of a command's reply, as the chip itself would.
    #[track_caller]
    pub fn set(&mut self, name: &str, field: &str, value: i64) {
        let (index, state) = (self.0.index(name), &mut *self.0);
        let bytes = item::with_field(name, state.value(index), field, value);
        state.set_value(index, bytes);
    }

    /// A field of a register, of the last request that a command made, or of its reply.
    #[track_caller]
    pub fn get(&self, name: &str, field: &str) -> i64 {
        let (index, state) = (self.0.index(name), &*self.0);
        let values = [state.items[index].request.as_ref(), state.value(index)];
        item::get(name, &Vec::from_iter(values.into_iter().flatten()), field)
    }

    /// Sets all of a register or of a command's reply, in wire order.
    #[track_caller]
    pub fn set_bytes(&mut self, name: &str, bytes: &[u8]) {
        let (index, state) = (self.0.index(name), &mut *self.0);
        let (size, count) = (state.size(index), bytes.len());
        assert!(count == size, "`{name}` gives {size} bytes, not {count}");
        state.set_value(index, bytes.to_vec());
    }

    /// All of a register or of a command's reply, in wire order.
    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        let (index, state) = (self.0.index(name), &*self.0);
        let value = state.value(index);
        value.map_or(Vec::new(), |value| value.bytes.clone())
    }

    /// Queues bytes for the next reads. A stream returns a byte at a time. A register or a reply
    /// takes one whole value for each read, and keeps the last.
    #[track_caller]
    pub fn queue(&mut self, name: &str, bytes: &[u8]) {
        let (index, state) = (self.0.index(name), &mut *self.0);
        let (size, count) = (state.size(index), bytes.len());
        let item = &mut state.items[index];
        assert!(
            item.is_stream || count.checked_rem(size) == Some(0),
            "`{name}` gives {size} bytes at a time, and cannot queue {count}"
        );
        item.queue.extend(bytes);
    }

    /// The bytes written to a stream since the last call.
    #[track_caller]
    pub fn take_stream(&mut self, name: &str) -> Vec<u8> {
        let (index, state) = (self.0.index(name), &mut *self.0);
        std::mem::take(&mut state.items[index].streamed)
    }

    /// The `len` bytes from `address` up, on the selected page of a chip with an address for each
    /// byte.
    #[track_caller]
    pub fn bytes_at(&self, address: u32, len: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        for address in (address..).take(len) {
            let at = self.locate(address);
            bytes.push(self.0.registers.slots()[at.slot].value.bytes[at.offset]);
        }
        bytes
    }

    /// Sets such bytes, as the chip itself would.
    #[track_caller]
    pub fn set_bytes_at(&mut self, address: u32, bytes: &[u8]) {
        for (address, &byte) in (address..).zip(bytes) {
            let at = self.locate(address);
            self.0.registers.value_mut(at.slot).bytes[at.offset] = byte;
            self.0.registers.update_forms(at.slot);
        }
    }

    #[track_caller]
    fn locate(&self, address: u32) -> Location {
        let Some(at) = self.0.registers.find(address, Direction::Read) else {
            panic!("`{}` has no register at {address:02X}h", self.0.spec.name);
        };
        at
    }
}

/// What the test does when the host writes one item.
pub(super) struct Hook {
    pub(super) index: usize,
    pub(super) run: Box<dyn FnMut(&mut Contents<'_>) + Send>,
}

impl fmt::Debug for Hook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Hook").field(&self.index).finish()
    }
}

impl State {
    /// Runs the hooks of the items that have been written since the last call, in that order.
    pub(super) fn run_hooks(&mut self) {
        let mut hooks = mem::take(&mut self.hooks);
        for index in mem::take(&mut self.written) {
            for hook in hooks.iter_mut().filter(|hook| hook.index == index) {
                (hook.run)(&mut Contents(self));
            }
        }
        self.hooks = hooks;
    }
}
