//! Lowers MicroPython and CircuitPython.

mod definitions;
mod indentation;

use tree_sitter::Node;

pub(super) use self::indentation::misplaced;
use super::{
    ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Type, Variable, Width},
    program::{Class, Program},
    syntax::{self, Lower, fields, parts},
};

struct Python<'t> {
    text: &'t str,
    file: u16,
    program: &'t mut Program,
    class: Option<Name>,
    /// For each function that is being read: the names that it assigns, and its `global` names.
    scopes: Vec<(Vec<Name>, Vec<Name>)>,
    imports: Vec<String>,
}

/// Adds a module to `program`, and gives the modules that it imports.
pub(super) fn lower(root: Node<'_>, text: &str, file: u16, program: &mut Program) -> Vec<String> {
    let mut python = Python {
        text,
        file,
        program,
        class: None,
        scopes: Vec::new(),
        imports: Vec::new(),
    };
    let mut statements = if root.is_error() {
        vec![python.expr(root)]
    } else {
        python.all(root)
    };
    // A module runs before the one that imports it.
    statements.retain(|it| file == 0 || matches!(it.kind, Kind::Assign(..) | Kind::Matches(..)));
    python.program.top.splice(..0, statements);
    python.imports
}

impl<'t> Lower<'t> for Python<'t> {
    fn source(&self) -> &'t str {
        self.text
    }

    fn at(&self, node: Node<'t>) -> At {
        syntax::position(self.file, node)
    }

    fn lower(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, text) = (self.at(node), self.text(node));
        Some(at.with(match node.kind() {
            "integer" => Kind::Int(syntax::integer(text, false)?.0, Width::ANY, None),
            "float" => Kind::Float(text.replace('_', "").parse().ok()?),
            "true" | "false" => return Some(at.truth(node.kind() == "true")),
            "none" | "ellipsis" => Kind::Null,
            "identifier" => Kind::Name(text.into()),
            "string" | "concatenated_string" => {
                let (mut bytes, mut elements) = (Vec::new(), Vec::new());
                for piece in if node.kind() == "string" {
                    vec![node]
                } else {
                    parts(node)
                } {
                    let Some(more) = syntax::unquote(self.text(piece), false) else {
                        return Some(at.with(Kind::Unknown));
                    };
                    elements.extend(
                        self.at(piece)
                            .bytes(&more)
                            .filter(|_| text.starts_with(['b', 'B'])),
                    );
                    bytes.extend(more);
                }
                match String::from_utf8(bytes) {
                    _ if text.starts_with(['b', 'B']) => return Some(at.list(elements)),
                    Ok(text) => Kind::Text(text.into()),
                    Err(_) => Kind::Unknown,
                }
            }
            "parenthesized_expression" | "await" => return self.first(node),
            "list" | "tuple" | "set" | "expression_list" => Kind::List(self.items(node)),
            "dictionary" => {
                let pairs = parts(node)
                    .into_iter()
                    .map(|it| Some([self.field(it, "key")?, self.field(it, "value")?]));
                return Some(at.call(
                    "{}",
                    pairs.collect::<Option<Vec<_>>>()?.into_iter().flatten(),
                ));
            }
            "list_comprehension" | "generator_expression" => return self.comprehension(node),
            "attribute" => Kind::Field(
                self.boxed(node, "object")?,
                self.text_of(node, "attribute")?.into(),
            ),
            "subscript" => {
                let value = self.boxed(node, "value")?;
                match fields(node, "subscript")[..] {
                    [slice] if slice.kind() == "slice" => {
                        let colon = slice
                            .children(&mut slice.walk())
                            .find(|it| it.kind() == ":")?
                            .start_byte();
                        (slice.child_count() - slice.named_child_count() == 1).then_some(())?;
                        let mut end = |is_first: bool| {
                            let found = parts(slice)
                                .into_iter()
                                .find(|it| (it.start_byte() < colon) == is_first);
                            Box::new(found.map_or(at.null(), |it| self.expr(it)))
                        };
                        Kind::Slice(value, end(true), end(false))
                    }
                    [index] => Kind::Index(value, self.expr(index).into()),
                    ref several => Kind::Index(
                        value,
                        at.list(several.iter().map(|it| self.expr(*it))).into(),
                    ),
                }
            }
            "call" => {
                let list = node
                    .child_by_field_name("arguments")
                    .filter(|it| !syntax::is_broken(*it))?;
                let items = if list.kind() == "argument_list" {
                    self.items(list)
                } else {
                    vec![self.expr(list).into()]
                };
                Kind::Call(self.boxed(node, "function")?, items)
            }
            "not_operator" => Kind::Not(self.boxed(node, "argument")?),
            "unary_operator" => {
                return syntax::unary(
                    at,
                    self.text_of(node, "operator")?,
                    self.field(node, "argument")?,
                );
            }
            "binary_operator" | "boolean_operator" => return self.binary(node),
            "comparison_operator" => {
                let (operands, mut cursor) = (self.all(node), node.walk());
                let operators = node.children_by_field_name("operators", &mut cursor);
                let each = operators.zip(operands.windows(2)).map(|(operator, pair)| {
                    let test = |op| at.binary(op, pair[0].clone(), pair[1].clone());
                    match operator.kind() {
                        "not in" => Some(at.with(Kind::Not(test(Op::In).into()))),
                        spelled => Op::spelled(spelled).map(test),
                    }
                });
                (operands.len() <= 3).then_some(())?;
                return each.reduce(|left, right| Some(at.binary(Op::And, left?, right?)))?;
            }
            "conditional_expression" => {
                let [yes, test, no] = self.all(node).try_into().ok()?;
                return Some(at.choose(test, yes, no));
            }
            "lambda" => Kind::Closure(self.function(node, "", false)?),
            _ => return self.statement(node),
        }))
    }
}

impl<'t> Python<'t> {
    fn statement(&mut self, node: Node<'t>) -> Option<Expr> {
        let at = self.at(node);
        Some(
            at.with(match node.kind() {
                "block" => Kind::Sequence(self.all(node)),
                "expression_statement" => return self.first(node),
                "else_clause" | "finally_clause" => return Some(self.expr(parts(node).pop()?)),
                "pass_statement"
                | "assert_statement"
                | "delete_statement"
                | "future_import_statement" => Kind::Null,
                "import_statement" | "import_from_statement" => return self.import(node),
                "global_statement" | "nonlocal_statement" => {
                    let names: Vec<Name> = parts(node)
                        .into_iter()
                        .map(|it| self.text(it).into())
                        .collect();
                    self.scopes.last_mut()?.1.extend(names);
                    Kind::Null
                }
                "assignment" | "augmented_assignment" => {
                    let target = node.child_by_field_name("left")?;
                    let Some(right) = node.child_by_field_name("right") else {
                        return Some(at.null());
                    };
                    if let (Some(class), "identifier", true) =
                        (self.class.clone(), target.kind(), self.scopes.is_empty())
                    {
                        let global =
                            Variable::new(at, self.text(target), Type::Any, Some(self.expr(right)));
                        self.program.add_global(Variable {
                            owner: Some(class),
                            ..global
                        });
                        return Some(at.null());
                    }
                    match self.pattern(target)? {
                        Pattern::Target(_) => return self.assignment(node),
                        pattern => Kind::Matches(self.expr(right).into(), pattern.into()),
                    }
                }
                "if_statement" => {
                    let mut rest = at.null();
                    let clauses = fields(node, "alternative");
                    (clauses.len() < super::limits::DEPTH).then_some(())?;
                    for clause in clauses.into_iter().rev().chain([node]) {
                        rest = match self.field(clause, "condition") {
                            Some(test) => self.at(clause).choose(
                                test,
                                self.field(clause, "consequence")?,
                                rest,
                            ),
                            None => self.expr(clause),
                        };
                    }
                    return Some(rest);
                }
                "for_statement" | "while_statement"
                    if node.child_by_field_name("alternative").is_some() =>
                {
                    return None;
                }
                "for_statement" => {
                    let pattern = self.pattern(node.child_by_field_name("left")?)?;
                    Kind::Each(
                        pattern.into(),
                        [self.field(node, "right")?, self.field(node, "body")?].into(),
                    )
                }
                "while_statement" => Kind::Loop(
                    [
                        self.field(node, "condition")?,
                        self.field(node, "body")?,
                        at.truth(true),
                    ]
                    .into(),
                ),
                // A working display raises no exception, so the handlers never run.
                "try_statement" => {
                    let clauses = parts(node)
                        .into_iter()
                        .filter(|it| it.kind() != "except_clause");
                    Kind::Sequence(clauses.map(|it| self.expr(it)).collect())
                }
                "with_statement" => {
                    let mut statements = Vec::new();
                    for item in parts(*parts(node).first()?) {
                        let value = item.child_by_field_name("value")?;
                        statements.push(match value.child_by_field_name("alias") {
                            Some(alias) => {
                                let pattern = self.pattern(*parts(alias).first()?)?;
                                at.with(Kind::Matches(self.first(value)?.into(), pattern.into()))
                            }
                            None => self.expr(value),
                        });
                    }
                    statements.push(self.field(node, "body")?);
                    Kind::Sequence(statements)
                }
                "return_statement" => Kind::Return(self.first(node).unwrap_or(at.null()).into()),
                "break_statement" => Kind::Break,
                "continue_statement" => Kind::Continue,
                // A subclass that is not at hand has the body.
                "raise_statement" if self.text(node).contains("NotImplemented") => {
                    return Some(at.call("abstract", []));
                }
                "raise_statement" => Kind::Fail,
                "class_definition" => {
                    let bases = node
                        .child_by_field_name("superclasses")
                        .map(parts)
                        .unwrap_or_default();
                    let bases = bases
                        .into_iter()
                        .filter_map(|it| self.expr(it).label().cloned())
                        .collect();
                    let name: Name = self.text_of(node, "name")?.into();
                    self.program.classes.insert(
                        name.clone(),
                        Class {
                            at,
                            bases,
                            ..Class::default()
                        },
                    );
                    let outer = self.class.replace(name);
                    let body = self.field(node, "body");
                    self.class = outer;
                    let mut refused = Vec::new();
                    body?.visit(&mut |it| {
                        refused.extend(matches!(it.kind, Kind::Unsupported(_)).then_some(it.at))
                    });
                    self.program
                        .unparsed
                        .extend(refused.into_iter().filter(|it| it.file == 0));
                    Kind::Null
                }
                "function_definition" | "decorated_definition" => return self.definition(node),
                _ => return None,
            }),
        )
    }

    fn pattern(&mut self, node: Node<'t>) -> Option<Pattern> {
        Some(match node.kind() {
            "pattern_list" | "tuple_pattern" | "list_pattern" => Pattern::List(
                parts(node)
                    .into_iter()
                    .map(|it| self.pattern(it))
                    .collect::<Option<_>>()?,
            ),
            "list_splat_pattern" => Pattern::Rest(self.pattern(*parts(node).first()?)?.into()),
            kind => {
                if kind == "identifier" {
                    self.declare(self.at(node), self.text(node));
                }
                Pattern::Target(self.expr(node))
            }
        })
    }

    fn items(&mut self, node: Node<'t>) -> Vec<Item> {
        let item = |part: Node<'t>| {
            let (key, value) = match part.kind() {
                "keyword_argument" => (
                    Key::Name(self.text_of(part, "name")?.into()),
                    self.field(part, "value")?,
                ),
                "list_splat" => (Key::Spread, self.first(part)?),
                "dictionary_splat" => return None,
                _ => (Key::None, self.expr(part)),
            };
            Some(Item { key, value })
        };
        parts(node).into_iter().filter_map(item).collect()
    }

    fn comprehension(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, result) = (self.at(node), "[]");
        let append = at.with(Kind::Field(at.name(result).into(), "append".into()));
        let mut body = at.with(Kind::Call(
            append.into(),
            vec![self.field(node, "body")?.into()],
        ));
        for clause in parts(node)
            .into_iter()
            .skip(1)
            .rev()
            .take(super::limits::DEPTH)
        {
            body = match clause.child_by_field_name("left") {
                Some(left) => at.with(Kind::Each(
                    self.pattern(left)?.into(),
                    [self.field(clause, "right")?, body].into(),
                )),
                None => at.choose(self.first(clause)?, body, at.null()),
            };
        }
        Some(at.with(Kind::Block(vec![
            at.declare(result, Type::Any, Some(at.list([]))),
            body,
            at.name(result),
        ])))
    }
}
