//! Finds the indentation that Python refuses and the grammar lets pass.

use tree_sitter::Node;

use crate::input::code::syntax::parts;

/// The first statement that is not in line with the others of its block.
pub(crate) fn misplaced<'t>(node: Node<'t>, text: &str) -> Option<Node<'t>> {
    // `None` for a statement that follows another on its line.
    let indent = |it: &Node<'_>| {
        let before = text.get(it.start_byte() - it.start_position().column..it.start_byte())?;
        before.trim().is_empty().then_some(before)
    };
    let children = parts(node);
    let is_compound = node.kind().ends_with("_statement") || node.kind().ends_with("_definition");
    let own = indent(&node);
    let mut lines = children.iter().filter(|it| indent(it).is_some());
    let wrong = match node.kind() {
        "block" if children.is_empty() => return Some(node),
        "module" | "block" => {
            let first = lines.next().and_then(indent);
            lines.find(|it| indent(it) != first)
        }
        _ if is_compound => lines.find(|it| {
            it.kind().ends_with("_clause") && it.kind() != "with_clause" && indent(it) != own
        }),
        _ if node.kind().ends_with("_clause") => None,
        _ => return None,
    };
    let within = children.iter().find_map(|it| misplaced(*it, text));
    let found = within.into_iter().chain(wrong.copied());
    found.min_by_key(Node::start_byte)
}
