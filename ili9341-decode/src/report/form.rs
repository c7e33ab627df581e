//! What the text and the JSON report have in common.

use std::io;

use crate::{Entry, Outcome, Target};

/// One form of the report.
pub trait Report {
    /// Writes what goes before the entries. It is known only after them.
    fn verdict(&self, _: &mut dyn io::Write, _: &Outcome) -> io::Result<()> {
        Ok(())
    }

    /// Writes the next entry.
    fn entry(&mut self, out: &mut dyn io::Write, entry: Entry<'_>) -> io::Result<()>;

    /// Writes the findings and the totals.
    fn finish(
        &mut self,
        out: &mut dyn io::Write,
        target: &Target,
        outcome: &Outcome,
    ) -> io::Result<()>;
}
