//! The state of lowering one piece of C.

use tree_sitter::Node;

use super::lexer::Token;
use crate::input::code::{ir::Name, program::Program};

pub(super) struct Lowering<'t> {
    pub(super) text: &'t str,
    pub(super) tokens: &'t [Token],
    /// Where each token starts in `text`.
    starts: &'t [usize],
    pub(super) program: &'t mut Program,
    /// The class or namespace that is being read.
    pub(super) owner: Option<Name>,
}

impl<'t> Lowering<'t> {
    pub(super) fn new(
        text: &'t str,
        tokens: &'t [Token],
        starts: &'t [usize],
        program: &'t mut Program,
    ) -> Self {
        Self {
            text,
            tokens,
            starts,
            program,
            owner: None,
        }
    }

    /// The tokens of a node: at least one.
    pub(super) fn tokens_of(&self, node: Node<'t>) -> &'t [Token] {
        let first = self
            .starts
            .partition_point(|it| *it <= node.start_byte())
            .saturating_sub(1);
        let end = self.starts.partition_point(|it| *it < node.end_byte());
        &self.tokens[first..end.max(first + 1)]
    }
}
