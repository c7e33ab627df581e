//! What the lowerings of all languages share: tree-sitter, and literals.

use std::ops::ControlFlow;

use tree_sitter::{Language, Node, ParseOptions, ParseState, Parser, Tree};

use super::ir::{At, Expr, Kind, Op, Width};
use super::{limits, words::is_one_of};
use crate::{Error, Result, input::text::quote};

/// The end of the message about code that the grammar refused.
pub(crate) const SYNTAX_ERROR: &str = "has a syntax error";
/// The parser reports after every hundred of its operations.
const MAX_REPORTS: usize = 30_000;
/// Recovering from a syntax error is far slower than parsing, so such a report counts for so many more.
const COST_OF_RECOVERY: usize = 14;
/// Nodes from the root to a leaf. Each `else if` and each operator of a chain adds some.
const MAX_TREE_DEPTH: u32 = 6 * limits::DEPTH as u32;

pub(crate) fn parse(language: &Language, text: &str) -> Result<Tree> {
    let mut parser = Parser::new();
    (parser.set_language(language)).map_err(|cause| Error::new(cause.to_string()))?;
    let mut reports = 0;
    let mut progress = |state: &ParseState| {
        reports += 1 + usize::from(state.has_error()) * COST_OF_RECOVERY;
        match reports > MAX_REPORTS {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    };
    let options = ParseOptions::new().progress_callback(&mut progress);
    let mut read = |offset: usize, _| text.as_bytes().get(offset..).unwrap_or_default();
    let tree = (parser.parse_with_options(&mut read, None, Some(options))).ok_or_else(|| {
        limits::exceeded(0, "the code is too long, or has too many syntax errors")
    })?;
    if is_too_deep(&tree) {
        return Err(limits::exceeded(0, "the code nests too deeply"));
    }
    Ok(tree)
}

fn is_too_deep(tree: &Tree) -> bool {
    let (mut cursor, mut depth) = (tree.walk(), 0);
    while depth <= MAX_TREE_DEPTH {
        let may_be_deep = cursor.node().descendant_count() as u32 > MAX_TREE_DEPTH - depth;
        if may_be_deep && cursor.goto_first_child() {
            depth += 1;
            continue;
        }
        while !cursor.goto_next_sibling() {
            if !cursor.goto_parent() {
                return false;
            }
            depth -= 1;
        }
    }
    true
}

/// The children that are neither punctuation nor comments.
pub(crate) fn parts(node: Node<'_>) -> Vec<Node<'_>> {
    let mut cursor = node.walk();
    let all = node.named_children(&mut cursor);
    all.filter(|it| !it.is_extra() || it.is_error()).collect()
}

pub(crate) fn child<'t>(node: Node<'t>, field: &str) -> Option<Node<'t>> {
    node.child_by_field_name(field)
}

/// The parts of a field, or none if that is absent.
pub(crate) fn parts_of<'t>(node: Node<'t>, field: &str) -> Vec<Node<'t>> {
    child(node, field).map(parts).unwrap_or_default()
}

pub(crate) fn of_kind<'t>(node: Node<'t>, kind: &str) -> Vec<Node<'t>> {
    let mut all = parts(node);
    all.retain(|part| part.kind() == kind);
    all
}

pub(crate) fn fields<'t>(node: Node<'t>, name: &str) -> Vec<Node<'t>> {
    let mut cursor = node.walk();
    let all = node.children_by_field_name(name, &mut cursor);
    all.filter(Node::is_named).collect()
}

pub(crate) fn has_token(node: Node<'_>, token: &str) -> bool {
    node.children(&mut node.walk()).any(|it| it.kind() == token)
}

/// Whether the grammar refused this node or one of its own children.
pub(crate) fn is_broken(node: Node<'_>) -> bool {
    let is_bad = |it: Node<'_>| it.is_error() || it.is_missing();
    node.has_error() && (is_bad(node) || node.children(&mut node.walk()).any(is_bad))
}

pub(crate) fn first_error(mut node: Node<'_>) -> Option<Node<'_>> {
    while node.has_error() && !node.is_error() {
        match node.children(&mut node.walk()).find(Node::has_error) {
            Some(child) => node = child,
            None => break,
        }
    }
    node.has_error().then_some(node)
}

/// Turns the nodes of one language into expressions.
pub(crate) trait Lower<'t> {
    fn source(&self) -> &'t str;

    fn at(&self, node: Node<'t>) -> At;

    /// `None` for a node that has no equivalent.
    fn lower(&mut self, node: Node<'t>) -> Option<Expr>;

    fn text(&self, node: Node<'t>) -> &'t str {
        self.source().get(node.byte_range()).unwrap_or_default()
    }

    fn text_of(&self, node: Node<'t>, field: &str) -> Option<&'t str> {
        Some(self.text(node.child_by_field_name(field)?))
    }

    /// Never fails: what cannot be lowered becomes an error for the run that reaches it.
    fn expr(&mut self, node: Node<'t>) -> Expr {
        // In a block, each refused statement stands for itself.
        let is_block = is_one_of(node.kind(), "compound_statement block statement_list");
        let is_cut_short = || node.children(&mut node.walk()).any(|it| it.is_missing());
        let is_broken = is_broken(node) && (!is_block || is_cut_short());
        let lowered = if is_broken { None } else { self.lower(node) };
        lowered.unwrap_or_else(|| {
            let why = node.has_error().then_some(SYNTAX_ERROR);
            let why = why.unwrap_or("is not supported");
            let reason = format!("{} {why}", quote(self.text(node)));
            self.at(node).with(Kind::Unsupported(reason.into()))
        })
    }

    fn field(&mut self, node: Node<'t>, name: &str) -> Option<Expr> {
        Some(self.expr(node.child_by_field_name(name)?))
    }

    fn boxed(&mut self, node: Node<'t>, name: &str) -> Option<Box<Expr>> {
        self.field(node, name).map(Box::new)
    }

    fn field_or_null(&mut self, node: Node<'t>, name: &str) -> Expr {
        let at = self.at(node);
        self.field(node, name).unwrap_or(at.null())
    }

    fn all(&mut self, node: Node<'t>) -> Vec<Expr> {
        parts(node).into_iter().map(|it| self.expr(it)).collect()
    }

    fn first(&mut self, node: Node<'t>) -> Option<Expr> {
        Some(self.expr(*parts(node).first()?))
    }

    /// The statements of a whole file.
    fn top(&mut self, root: Node<'t>) -> Vec<Expr> {
        match root.is_error() {
            true => vec![self.expr(root)],
            false => self.all(root),
        }
    }

    fn member(&mut self, node: Node<'t>, object: &str, name: &str) -> Option<Kind> {
        let name = self.text_of(node, name)?.into();
        Some(Kind::Field(self.boxed(node, object)?, name))
    }

    /// A node with the fields `condition`, `consequence` and `alternative`.
    fn choice(&mut self, node: Node<'t>) -> Option<Expr> {
        let test = self.field(node, "condition")?;
        let yes = self.field(node, "consequence")?;
        let no = self.field_or_null(node, "alternative");
        Some(self.at(node).choose(test, yes, no))
    }

    /// A node with the field `body`, and `condition` unless it repeats for ever.
    fn repetition(&mut self, node: Node<'t>) -> Option<Expr> {
        let at = self.at(node);
        let test = self.field(node, "condition").unwrap_or(at.truth(true));
        Some(at.repeat(test, self.field(node, "body")?, at.truth(true)))
    }

    /// The `initializer; condition; update` of a `for` loop in C or Go.
    fn counting(&mut self, head: Node<'t>, body: Expr) -> Expr {
        let (at, start) = (self.at(head), self.field_or_null(head, "initializer"));
        let test = self.field(head, "condition").unwrap_or(at.truth(true));
        let step = Kind::Sequence(vec![self.field_or_null(head, "update"), at.truth(true)]);
        let rounds = at.repeat(test, body, at.with(step));
        at.with(Kind::Block(vec![start, rounds]))
    }

    fn returned(&mut self, node: Node<'t>) -> Kind {
        Kind::Return(self.first(node).unwrap_or(self.at(node).null()).into())
    }

    /// A node with the field `operator`.
    fn unary(&mut self, node: Node<'t>, operand: &str) -> Option<Expr> {
        let operator = self.text_of(node, "operator")?;
        unary(self.at(node), operator, self.field(node, operand)?)
    }

    /// A node with the fields `left`, `operator` and `right`.
    fn binary(&mut self, node: Node<'t>) -> Option<Expr> {
        let op = Op::spelled(self.text_of(node, "operator")?)?;
        let (left, right) = (self.field(node, "left")?, self.field(node, "right")?);
        Some(self.at(node).binary(op, left, right))
    }

    /// As [`Self::binary`], for `=`, `+=` and the like.
    fn assignment(&mut self, node: Node<'t>) -> Option<Expr> {
        let operator = self.text_of(node, "operator").unwrap_or("=");
        let op = match operator.strip_suffix('=')? {
            "" => None,
            op => Some(Op::spelled(op)?),
        };
        let (left, right) = (self.boxed(node, "left")?, self.boxed(node, "right")?);
        Some(self.at(node).with(Kind::Assign(left, op, right)))
    }
}

pub(crate) fn position(file: u16, node: Node<'_>) -> At {
    let point = node.start_position();
    let (line, column) = (point.row as u32 + 1, point.column as u16);
    At { file, column, line }
}

pub(crate) fn unary(at: At, operator: &str, operand: Expr) -> Option<Expr> {
    Some(at.with(match operator {
        "+" => return Some(operand),
        "-" => return Some(at.binary(Op::Subtract, at.int(0), operand)),
        "!" | "not" => Kind::Not(operand.into()),
        "~" | "^" => Kind::Complement(operand.into()),
        "&" => Kind::AddressOf(operand.into()),
        "*" => Kind::Deref(operand.into()),
        _ => return None,
    }))
}

/// An integer's value, and the suffix after its digits.
pub(crate) fn integer(text: &str, zero_is_octal: bool) -> Option<(i64, String)> {
    let text = text.to_ascii_lowercase().replace(['_', '\''], "");
    let (radix, digits) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0b", digits)) => (2, digits),
        Some(("0o", digits)) => (8, digits),
        _ if zero_is_octal && text.starts_with('0') => (8, &*text),
        _ => (10, &*text),
    };
    let end = digits.find(|c: char| !c.is_digit(radix));
    let (digits, suffix) = digits.split_at(end.unwrap_or(digits.len()));
    let is_suffix = suffix.trim_matches(['u', 'l']).is_empty() || Width::named(suffix).is_some();
    let value = i64::from_str_radix(digits, radix).ok()?;
    is_suffix.then(|| (value, suffix.to_owned()))
}

/// The bytes of a quoted literal. In C, `\x` takes every hex digit that follows.
pub(crate) fn unquote(literal: &str, is_c: bool) -> Option<Vec<u8>> {
    let (prefix, quoted) = literal.split_at(literal.find(['"', '\'', '`'])?);
    let is_triple = quoted.starts_with("\"\"\"") || quoted.starts_with("'''");
    let marks = if is_triple && quoted.len() >= 6 { 3 } else { 1 };
    let end = quoted.len().checked_sub(marks)?;
    let mut rest = quoted.as_bytes().get(marks..end)?;
    match &*prefix.to_ascii_lowercase() {
        "" | "b" | "u8" if !quoted.starts_with('`') => {}
        "r" | "br" | "rb" if !is_c => return Some(rest.to_vec()),
        _ => return None,
    }
    let mut bytes = Vec::new();
    while let Some((&first, after)) = rest.split_first() {
        rest = after;
        if first != b'\\' {
            bytes.push(first);
            continue;
        }
        let (radix, most, skip) = match *rest.first()? {
            b'x' => (16, if is_c { 8 } else { 2 }, 1),
            b'0'..=b'7' => (8, 3, 0),
            letter => {
                let known = b"abfnrtv\\'\"?".iter().position(|it| *it == letter)?;
                bytes.push(b"\x07\x08\x0C\n\r\t\x0B\\'\"?"[known]);
                rest = &rest[1..];
                continue;
            }
        };
        let is_digit = |byte: &&u8| char::from(**byte).is_digit(radix);
        let count = rest[skip..].iter().take(most).take_while(is_digit).count();
        let digits = str::from_utf8(&rest[skip..skip + count]).ok()?;
        bytes.push(u8::from_str_radix(digits, radix).ok()?);
        rest = &rest[skip + count..];
    }
    Some(bytes)
}
