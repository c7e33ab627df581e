//! Lowers Rust.

mod items;

use tree_sitter::Node;

use super::{
    ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Type, Width},
    program::Program,
    syntax::{self, Lower, has_token, parts},
    words::is_one_of,
};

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

pub(super) fn lower(root: Node<'_>, text: &str, file: u16, program: &mut Program) {
    let origin = At {
        file,
        column: 0,
        line: 1,
    };
    let mut rust = Rust {
        text,
        origin,
        program,
        owner: None,
    };
    let statements = if root.is_error() {
        vec![rust.expr(root)]
    } else {
        rust.statements(root)
    };
    let has_effect = |it: &Expr| file == 0 && !matches!(it.kind, Kind::Null);
    rust.program
        .top
        .extend(statements.into_iter().filter(has_effect));
}

impl<'t> Lower<'t> for Rust<'t> {
    fn source(&self) -> &'t str {
        self.text
    }

    fn at(&self, node: Node<'t>) -> At {
        let at = syntax::position(self.origin.file, node);
        At {
            line: at.line + self.origin.line - 1,
            ..at
        }
    }

    fn lower(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, text) = (self.at(node), self.text(node));
        Some(at.with(match node.kind() {
            "integer_literal" | "negative_literal" => {
                let (value, suffix) = syntax::integer(text.trim_start_matches('-'), false)?;
                Kind::Int(
                    if text.starts_with('-') { -value } else { value },
                    Width::named(&suffix).unwrap_or(Width::ANY),
                    None,
                )
            }
            "float_literal" => Kind::Float(text.replace('_', "").parse().ok()?),
            "boolean_literal" => return Some(at.truth(text == "true")),
            "char_literal" => return at.bytes(&syntax::unquote(text, false)?).next(),
            "string_literal" if text.starts_with('b') => {
                return Some(at.list(at.bytes(&syntax::unquote(text, false)?)));
            }
            "string_literal" | "raw_string_literal" => Kind::Unknown,
            "unit_expression" | "empty_statement" => Kind::Null,
            "identifier" | "self" => Kind::Name(text.into()),
            "scoped_identifier" => {
                let owner = node
                    .child_by_field_name("path")
                    .map(|it| self.type_name(it));
                Kind::Path(
                    owner.unwrap_or_default(),
                    self.text_of(node, "name")?.into(),
                )
            }
            "generic_function" => return self.field(node, "function"),
            "parenthesized_expression"
            | "expression_statement"
            | "await_expression"
            | "unsafe_block"
            | "async_block"
            | "else_clause" => {
                return self.first(node);
            }
            // Only an error that the code makes itself is known to leave here.
            "try_expression" => return Some(at.call("?", [self.first(node)?])),
            "reference_expression" => Kind::AddressOf(self.boxed(node, "value")?),
            "unary_expression" => match text.get(..1)? {
                "!" => Kind::Complement(self.first(node)?.into()),
                operator => return syntax::unary(at, operator, self.first(node)?),
            },
            "binary_expression" => return self.binary(node),
            "assignment_expression" | "compound_assignment_expr" => return self.assignment(node),
            "type_cast_expression" => Kind::Cast(
                self.ty(node.child_by_field_name("type")),
                self.boxed(node, "value")?,
            ),
            "field_expression" => Kind::Field(
                self.boxed(node, "value")?,
                self.text_of(node, "field")?.into(),
            ),
            "index_expression" => match parts(node)[..] {
                [base, range] if range.kind() == "range_expression" => {
                    let [from, to] = self.range(range);
                    Kind::Slice(self.expr(base).into(), from.into(), to.into())
                }
                [base, index] => Kind::Index(self.expr(base).into(), self.expr(index).into()),
                _ => return None,
            },
            "range_expression" => return Some(at.call("range", self.range(node))),
            "array_expression" | "tuple_expression" => {
                return Some(match self.field(node, "length") {
                    Some(length) => at.binary(Op::Multiply, at.list(self.first(node)), length),
                    None => at.list(self.all(node)),
                });
            }
            "struct_expression" => {
                let mut items = Vec::new();
                for field in parts(node.child_by_field_name("body")?)
                    .into_iter()
                    .filter(|it| it.kind() != "base_field_initializer")
                {
                    let key = Key::Name(
                        self.text_of(field, "field")
                            .unwrap_or(self.text(field))
                            .into(),
                    );
                    items.push(Item {
                        key,
                        value: self.expr(parts(field).pop()?),
                    });
                }
                Kind::Cast(
                    self.ty(node.child_by_field_name("name")),
                    at.with(Kind::List(items)).into(),
                )
            }
            "call_expression" => {
                let list = node
                    .child_by_field_name("arguments")
                    .filter(|it| !syntax::is_broken(*it))?;
                Kind::Call(
                    self.boxed(node, "function")?,
                    self.all(list).into_iter().map(Item::from).collect(),
                )
            }
            "macro_invocation" => return self.invocation(node),
            "closure_expression" => Kind::Closure(self.function(node, "")?),
            "block" => Kind::Block(self.statements(node)),
            "let_declaration" => {
                let (ty, pattern) = (
                    self.ty(node.child_by_field_name("type")),
                    node.child_by_field_name("pattern")?,
                );
                let mut value = self.field(node, "value");
                if has_token(node, "mutable_specifier")
                    && value.as_ref().is_some_and(|it| {
                        matches!(it.kind, Kind::Name(_) | Kind::Path(..) | Kind::Field(..))
                    })
                {
                    value = Some(at.call("=", value));
                }
                match self.pattern(pattern)? {
                    Pattern::Bind(name) => return Some(at.declare(&name, ty, value)),
                    pattern => {
                        let fits = at.with(Kind::Matches(value?.into(), pattern.into()));
                        return Some(at.choose(
                            fits,
                            at.null(),
                            self.field_or_null(node, "alternative"),
                        ));
                    }
                }
            }
            "let_condition" => Kind::Matches(
                self.boxed(node, "value")?,
                self.pattern(node.child_by_field_name("pattern")?)?.into(),
            ),
            "if_expression" => {
                let (test, yes) = (
                    self.field(node, "condition")?,
                    self.field(node, "consequence")?,
                );
                Kind::Block(vec![at.choose(
                    test,
                    yes,
                    self.field_or_null(node, "alternative"),
                )])
            }
            "match_expression" => return self.choice(node),
            "loop_expression" | "while_expression" => {
                let test = self.field(node, "condition").unwrap_or(at.truth(true));
                Kind::Loop([test, self.field(node, "body")?, at.truth(true)].into())
            }
            "for_expression" => {
                let pattern = self.pattern(node.child_by_field_name("pattern")?)?;
                Kind::Each(
                    pattern.into(),
                    [self.field(node, "value")?, self.field(node, "body")?].into(),
                )
            }
            "return_expression" => Kind::Return(self.first(node).unwrap_or(at.null()).into()),
            "break_expression" if parts(node).is_empty() => Kind::Break,
            "continue_expression" if parts(node).is_empty() => Kind::Continue,
            _ => self.item(node).map(|()| Kind::Null)?,
        }))
    }
}

impl<'t> Rust<'t> {
    /// A statement under `#[cfg]` may or may not be there.
    fn statements(&mut self, node: Node<'t>) -> Vec<Expr> {
        let (mut found, mut condition) = (Vec::new(), "");
        for part in parts(node) {
            if part.kind() == "attribute_item" {
                condition = Some(self.text(part))
                    .filter(|it| it.starts_with("#[cfg("))
                    .unwrap_or(condition);
            } else if !matches!(part.kind(), "label") && std::mem::take(&mut condition).is_empty() {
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
        let from = if self.text(node).starts_with("..") {
            None
        } else {
            ends.next()
        };
        let to = ends
            .next()
            .map(|it| at.binary(Op::Add, it, at.int(has_token(node, "..=").into())));
        [from, to].map(|it| it.unwrap_or(at.null()))
    }

    fn invocation(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, name) = (
            self.at(node),
            self.type_name(node.child_by_field_name("macro")?),
        );
        match &*name {
            "panic" | "unreachable" | "todo" | "unimplemented" => Some(at.with(Kind::Fail)),
            "cfg" | "matches" | "format" => Some(at.with(Kind::Unknown)),
            "vec" if parts(node).pop()?.child_count() == 2 => Some(at.list([])),
            "vec" if usize::from(self.origin.column) < MAX_NESTED_MACROS => {
                let tokens = parts(node).pop()?;
                let text = format!(
                    "[{}];",
                    self.text(tokens)
                        .get(1..tokens.byte_range().len().checked_sub(1)?)?
                );
                let tree = syntax::parse(&tree_sitter_rust::LANGUAGE.into(), &text).ok()?;
                let origin = At {
                    column: self.origin.column + 1,
                    ..self.at(tokens)
                };
                Rust {
                    text: &text,
                    origin,
                    program: self.program,
                    owner: self.owner.clone(),
                }
                .first(tree.root_node())
            }
            name => is_one_of(name, MESSAGES).then(|| at.null()),
        }
    }

    fn choice(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, subject) = (self.at(node), "match");
        let (arms, mut rest) = (parts(node.child_by_field_name("body")?), None);
        (arms.len() < 3 * super::limits::DEPTH).then_some(())?;
        for arm in arms.into_iter().rev() {
            let head = arm
                .child_by_field_name("pattern")
                .filter(|_| !has_token(arm, "attribute_item"))?;
            let mut test = at.with(Kind::Matches(
                at.name(subject).into(),
                self.pattern(head.child(0)?)?.into(),
            ));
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
        Some(at.with(Kind::Block(vec![
            at.declare(subject, Type::Any, self.field(node, "value")),
            rest?,
        ])))
    }

    fn pattern(&mut self, node: Node<'t>) -> Option<Pattern> {
        let (text, mut cursor) = (self.text(node), node.walk());
        let inner: Vec<_> = node
            .children(&mut cursor)
            .filter(|it| it.is_named() && !it.is_extra() || it.kind() == "_")
            .collect();
        let mut all = |nodes: &[Node<'t>]| {
            nodes
                .iter()
                .map(|it| self.pattern(*it))
                .collect::<Option<Vec<_>>>()
        };
        Some(match node.kind() {
            "_" => Pattern::Any,
            "remaining_field_pattern" => Pattern::Rest(Pattern::Any.into()),
            "identifier" if !text.starts_with(|c: char| c.is_ascii_uppercase()) => {
                Pattern::Bind(text.into())
            }
            "reference_pattern" | "ref_pattern" | "mut_pattern" => {
                all(&inner[inner.len().checked_sub(1)?..])?.pop()?
            }
            "tuple_pattern" | "slice_pattern" => Pattern::List(all(&inner)?),
            "or_pattern" => Pattern::Or(all(&inner)?),
            "captured_pattern" if text.ends_with("..") => {
                Pattern::Rest(all(inner.get(..1)?)?.pop()?.into())
            }
            "range_pattern" if has_token(node, "..=") => {
                Pattern::Range(self.field(node, "left")?, self.field(node, "right")?)
            }
            "tuple_struct_pattern" => {
                let fields = all(inner.get(1..)?)?
                    .into_iter()
                    .enumerate()
                    .map(|(index, it)| (index.to_string().into(), it));
                Pattern::Record(self.type_name(inner[0]), fields.collect())
            }
            "struct_pattern" => {
                let mut fields = Vec::new();
                for field in inner.iter().filter(|it| it.kind() == "field_pattern") {
                    let name: Name = self.text_of(*field, "name")?.into();
                    let pattern = field
                        .child_by_field_name("pattern")
                        .map_or(Some(Pattern::Bind(name.clone())), |it| self.pattern(it));
                    fields.push((name, pattern?));
                }
                Pattern::Record(self.type_name(*inner.first()?), fields)
            }
            _ => Pattern::Equals(self.lower(node)?),
        })
    }
}
