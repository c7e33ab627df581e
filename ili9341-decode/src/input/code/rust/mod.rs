//! Lowers Rust.

mod items;

use tree_sitter::Node;

use super::ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Type, Width};
use super::syntax::{self, Lower, child, has_token, of_kind, parts};
use super::{program::Program, words::is_one_of};

/// Macros whose arguments only go into a message.
const MESSAGES: &str =
    "print println eprintln trace debug info warn error assert assert_eq assert_ne debug_assert";

/// Each level parses its text again.
const MAX_NESTED_MACROS: usize = 3;

struct Rust<'t> {
    text: &'t str,
    /// Where line 1 of the text is. The inside of a macro is parsed on its own, and the column
    /// counts the macros around it.
    origin: At,
    program: &'t mut Program,
    owner: Option<Name>,
}

pub(crate) fn lower(root: Node<'_>, text: &str, file: u16, program: &mut Program) {
    let origin = At {
        file,
        ..At::on_line(1)
    };
    let mut rust = Rust {
        text,
        origin,
        program,
        owner: None,
    };
    let statements = match root.is_error() {
        true => rust.top(root),
        false => rust.statements(root),
    };
    program.add_top(statements);
}

impl<'t> Lower<'t> for Rust<'t> {
    fn source(&self) -> &'t str {
        self.text
    }

    fn at(&self, node: Node<'t>) -> At {
        let mut at = syntax::position(self.origin.file, node);
        at.line += self.origin.line - 1;
        at
    }

    fn lower(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, text) = (self.at(node), self.text(node));
        let kind = match node.kind() {
            "integer_literal" | "negative_literal" => {
                let (value, suffix) = syntax::integer(text.trim_start_matches('-'), false)?;
                let value = if text.starts_with('-') { -value } else { value };
                Kind::Int(value, Width::named(&suffix).unwrap_or(Width::ANY), None)
            }
            "float_literal" => Kind::Float(text.replace('_', "").parse().ok()?),
            "boolean_literal" => at.truth(text == "true").kind,
            "char_literal" => return at.bytes(&syntax::unquote(text, false)?).next(),
            "string_literal" if text.starts_with('b') => {
                at.list(at.bytes(&syntax::unquote(text, false)?)).kind
            }
            "string_literal" | "raw_string_literal" => Kind::Unknown,
            "unit_expression" | "empty_statement" => Kind::Null,
            "identifier" | "self" => Kind::Name(text.into()),
            "scoped_identifier" => {
                let owner = child(node, "path").map_or("".into(), |path| self.type_name(path));
                Kind::Path(owner, self.text_of(node, "name")?.into())
            }
            "generic_function" => return self.field(node, "function"),
            "parenthesized_expression" | "expression_statement" => return self.first(node),
            "await_expression" | "async_block" => return self.first(node),
            "unsafe_block" | "else_clause" => return self.first(node),
            // Only an error that the code makes itself is known to leave here.
            "try_expression" => at.call("?", [self.first(node)?]).kind,
            "reference_expression" => Kind::AddressOf(self.boxed(node, "value")?),
            "unary_expression" => match text.get(..1)? {
                "!" => Kind::Complement(self.first(node)?.into()),
                operator => return syntax::unary(at, operator, self.first(node)?),
            },
            "binary_expression" => return self.binary(node),
            "assignment_expression" | "compound_assignment_expr" => return self.assignment(node),
            "type_cast_expression" => Kind::Cast(self.type_of(node), self.boxed(node, "value")?),
            "field_expression" => self.member(node, "value", "field")?,
            "index_expression" => match parts(node)[..] {
                [base, range] if range.kind() == "range_expression" => {
                    let [from, to] = self.range(range);
                    Kind::Slice(self.expr(base).into(), from.into(), to.into())
                }
                [base, index] => Kind::Index(self.expr(base).into(), self.expr(index).into()),
                _ => return None,
            },
            "range_expression" => at.call("range", self.range(node)).kind,
            "array_expression" | "tuple_expression" => match self.field(node, "length") {
                Some(length) => {
                    return Some(at.binary(Op::Multiply, at.list(self.first(node)), length));
                }
                None => at.list(self.all(node)).kind,
            },
            "struct_expression" => {
                let mut items = Vec::new();
                for field in parts(child(node, "body")?) {
                    if field.kind() != "base_field_initializer" {
                        let key =
                            Key::Name(self.text(child(field, "field").unwrap_or(field)).into());
                        let value = self.expr(parts(field).pop()?);
                        items.push(Item { key, value });
                    }
                }
                let fields = at.with(Kind::List(items));
                Kind::Cast(self.ty(child(node, "name")), fields.into())
            }
            "call_expression" => {
                let list = child(node, "arguments").filter(|list| !syntax::is_broken(*list))?;
                let items = self.all(list).into_iter().map(Item::from).collect();
                Kind::Call(self.boxed(node, "function")?, items)
            }
            "macro_invocation" => return self.invocation(node),
            "closure_expression" => Kind::Closure(self.function(node, "")?),
            "block" => Kind::Block(self.statements(node)),
            "let_declaration" => return self.declaration(node),
            "let_condition" => {
                let pattern = self.pattern(child(node, "pattern")?)?;
                Kind::Matches(self.boxed(node, "value")?, pattern.into())
            }
            "if_expression" => Kind::Block(vec![self.choice(node)?]),
            "match_expression" => self.arms(node)?,
            "loop_expression" | "while_expression" => return self.repetition(node),
            "for_expression" => {
                let pattern = self.pattern(child(node, "pattern")?)?;
                let (source, body) = (self.field(node, "value")?, self.field(node, "body")?);
                at.each(pattern, source, body).kind
            }
            "return_expression" => self.returned(node),
            "break_expression" if parts(node).is_empty() => Kind::Break,
            "continue_expression" if parts(node).is_empty() => Kind::Continue,
            _ => self.item(node).map(|()| Kind::Null)?,
        };
        Some(at.with(kind))
    }
}

impl<'t> Rust<'t> {
    fn declaration(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, mut value) = (self.at(node), self.field(node, "value"));
        let is_place =
            |it: &Expr| matches!(it.kind, Kind::Name(_) | Kind::Path(..) | Kind::Field(..));
        if has_token(node, "mutable_specifier") && value.as_ref().is_some_and(is_place) {
            value = Some(at.call("=", value));
        }
        let otherwise = self.field_or_null(node, "alternative");
        Some(match self.pattern(child(node, "pattern")?)? {
            Pattern::Bind(name) => at.declare(&name, self.type_of(node), value),
            pattern => at.choose(at.matches(value?, pattern), at.null(), otherwise),
        })
    }

    /// A statement under `#[cfg]` may or may not be there.
    fn statements(&mut self, node: Node<'t>) -> Vec<Expr> {
        let (mut found, mut is_optional) = (Vec::new(), false);
        for part in parts(node) {
            if part.kind() == "attribute_item" {
                is_optional |= self.text(part).starts_with("#[cfg(");
            } else if part.kind() != "label" && !std::mem::take(&mut is_optional) {
                found.push(self.expr(part));
            } else if !self.text(part).starts_with("mod test") {
                let (at, statement) = (self.at(part), self.expr(part));
                if !matches!(statement.kind, Kind::Null) {
                    found.push(at.choose(at.call("cfg", []), statement, at.null()));
                }
            }
        }
        found
    }

    /// The start, and the end that is not included.
    fn range(&mut self, node: Node<'t>) -> [Expr; 2] {
        let at = self.at(node);
        let mut ends = self.all(node).into_iter();
        let has_start = !self.text(node).starts_with("..");
        let from = has_start.then(|| ends.next()).flatten();
        let extra = at.int(has_token(node, "..=").into());
        let to = ends.next().map(|end| at.binary(Op::Add, end, extra));
        [from, to].map(|it| it.unwrap_or(at.null()))
    }

    fn invocation(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, name) = (self.at(node), self.type_name(child(node, "macro")?));
        match &*name {
            "panic" | "unreachable" | "todo" | "unimplemented" => Some(at.with(Kind::Fail)),
            "cfg" | "matches" | "format" => Some(at.with(Kind::Unknown)),
            "vec" if parts(node).pop()?.child_count() == 2 => Some(at.list([])),
            "vec" if usize::from(self.origin.column) < MAX_NESTED_MACROS => {
                let tokens = parts(node).pop()?;
                let inner = self
                    .text(tokens)
                    .get(1..tokens.byte_range().len().checked_sub(1)?)?;
                let text = &format!("[{inner}];");
                let tree = syntax::parse(&tree_sitter_rust::LANGUAGE.into(), text).ok()?;
                let (mut origin, owner) = (self.at(tokens), self.owner.clone());
                origin.column = self.origin.column + 1;
                Rust {
                    text,
                    origin,
                    program: self.program,
                    owner,
                }
                .first(tree.root_node())
            }
            name => is_one_of(name, MESSAGES).then(|| at.null()),
        }
    }

    fn arms(&mut self, node: Node<'t>) -> Option<Kind> {
        let (at, subject) = (self.at(node), "match");
        let (arms, mut rest) = (parts(child(node, "body")?), None);
        (arms.len() < 3 * super::limits::DEPTH).then_some(())?;
        for arm in arms.into_iter().rev() {
            let head = child(arm, "pattern").filter(|_| !has_token(arm, "attribute_item"))?;
            let mut test = at.matches(at.name(subject), self.pattern(head.child(0)?)?);
            if let Some(guard) = self.field(head, "condition") {
                test = at.binary(Op::And, test, guard);
            }
            // The arms cover every value, so the last needs no test but for its names.
            let value = self.field(arm, "value")?;
            rest = Some(at.with(Kind::Block(match rest {
                Some(rest) => vec![at.choose(test, value, rest)],
                None => vec![test, value],
            })));
        }
        let value = at.declare(subject, Type::Any, self.field(node, "value"));
        Some(Kind::Block(vec![value, rest?]))
    }

    fn pattern(&mut self, node: Node<'t>) -> Option<Pattern> {
        let (text, mut cursor) = (self.text(node), node.walk());
        let mut inner: Vec<_> = node.children(&mut cursor).collect();
        inner.retain(|part| part.is_named() && !part.is_extra() || part.kind() == "_");
        let mut all = |nodes: &[Node<'t>]| -> Option<Vec<_>> {
            nodes.iter().map(|node| self.pattern(*node)).collect()
        };
        Some(match node.kind() {
            "_" => Pattern::Any,
            "remaining_field_pattern" => Pattern::Rest(Pattern::Any.into()),
            "identifier" if !text.starts_with(char::is_uppercase) => Pattern::Bind(text.into()),
            "reference_pattern" | "ref_pattern" | "mut_pattern" => self.pattern(*inner.last()?)?,
            "tuple_pattern" | "slice_pattern" => Pattern::List(all(&inner)?),
            "or_pattern" => Pattern::Or(all(&inner)?),
            "captured_pattern" if text.ends_with("..") => {
                Pattern::Rest(self.pattern(*inner.first()?)?.into())
            }
            "range_pattern" if has_token(node, "..=") => {
                Pattern::Range(self.field(node, "left")?, self.field(node, "right")?)
            }
            "tuple_struct_pattern" => {
                let names = (0..).map(|index: usize| index.to_string().into());
                let fields = names.zip(all(inner.get(1..)?)?);
                Pattern::Record(self.type_name(inner[0]), fields.collect())
            }
            "struct_pattern" => {
                let mut fields = Vec::new();
                for field in of_kind(node, "field_pattern") {
                    let name: Name = self.text_of(field, "name")?.into();
                    let own = Some(Pattern::Bind(name.clone()));
                    let pattern = child(field, "pattern").map_or(own, |it| self.pattern(it));
                    fields.push((name, pattern?));
                }
                Pattern::Record(self.type_name(*inner.first()?), fields)
            }
            _ => Pattern::Equals(self.lower(node)?),
        })
    }
}
