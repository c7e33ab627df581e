//! The state of lowering one piece of C.

use tree_sitter::Node;

use super::lexer::Token;
use crate::input::code::{ir::Name, program::Program};

pub(crate) struct Lowering<'t> {
    pub(crate) text: &'t str,
    pub(crate) tokens: &'t [Token],
    /// Where each token starts in `text`.
    pub(crate) starts: &'t [usize],
    pub(crate) program: &'t mut Program,
    /// The class or namespace that is being read.
    pub(crate) owner: Option<Name>,
}

impl<'t> Lowering<'t> {
    pub(crate) fn first_word(&self, node: Node<'t>) -> Name {
        self.tokens_of(node)[0].text.clone()
    }

    /// The tokens of a node: at least one.
    pub(crate) fn tokens_of(&self, node: Node<'t>) -> &'t [Token] {
        let after = self.starts.partition_point(|it| *it <= node.start_byte());
        let first = after.saturating_sub(1);
        let end = self.starts.partition_point(|it| *it < node.end_byte());
        &self.tokens[first..end.max(first + 1)]
    }
}
