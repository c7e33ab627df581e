//! Lowers Go.

mod declarations;

use tree_sitter::Node;

use super::{
    ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Type, Width},
    program::Program,
    syntax::{self, Lower, has_token, parts},
};

struct Go<'t> {
    text: &'t str,
    file: u16,
    program: &'t mut Program,
    iota: i64,
    is_in_function: bool,
}

pub(super) fn lower(root: Node<'_>, text: &str, file: u16, program: &mut Program) {
    let mut go = Go {
        text,
        file,
        program,
        iota: 0,
        is_in_function: false,
    };
    let statements = if root.is_error() {
        vec![go.expr(root)]
    } else {
        go.all(root)
    };
    let has_effect = |it: &Expr| file == 0 && !matches!(it.kind, Kind::Null);
    go.program
        .top
        .extend(statements.into_iter().filter(has_effect));
}

impl<'t> Lower<'t> for Go<'t> {
    fn source(&self) -> &'t str {
        self.text
    }

    fn at(&self, node: Node<'t>) -> At {
        syntax::position(self.file, node)
    }

    fn lower(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, text) = (self.at(node), self.text(node));
        Some(
            at.with(match node.kind() {
                "int_literal" => Kind::Int(syntax::integer(text, true)?.0, Width::ANY, None),
                "float_literal" => Kind::Float(text.replace('_', "").parse().ok()?),
                "iota" => return Some(at.int(self.iota)),
                "true" | "false" => return Some(at.truth(text == "true")),
                "nil" => Kind::Null,
                "rune_literal" => return at.bytes(&syntax::unquote(text, false)?).next(),
                "interpreted_string_literal" | "raw_string_literal" => {
                    return Some(
                        syntax::unquote(text, false)
                            .map_or(at.with(Kind::Unknown), |it| at.list(at.bytes(&it))),
                    );
                }
                "identifier" => Kind::Name(text.into()),
                "parenthesized_expression" | "expression_statement" | "literal_element" => {
                    return self.first(node);
                }
                "expression_list" => {
                    return if parts(node).len() == 1 {
                        self.first(node)
                    } else {
                        Some(at.list(self.all(node)))
                    };
                }
                "selector_expression" => Kind::Field(
                    self.boxed(node, "operand")?,
                    self.text_of(node, "field")?.into(),
                ),
                "index_expression" => {
                    Kind::Index(self.boxed(node, "operand")?, self.boxed(node, "index")?)
                }
                "slice_expression" => Kind::Slice(
                    self.boxed(node, "operand")?,
                    self.field_or_null(node, "start").into(),
                    self.field_or_null(node, "end").into(),
                ),
                "unary_expression" => {
                    return syntax::unary(
                        at,
                        self.text_of(node, "operator")?,
                        self.field(node, "operand")?,
                    );
                }
                "binary_expression" => return self.binary(node),
                "type_conversion_expression" => Kind::Cast(
                    self.ty(node.child_by_field_name("type")),
                    self.boxed(node, "operand")?,
                ),
                "composite_literal" => Kind::Cast(
                    self.ty(node.child_by_field_name("type")),
                    self.boxed(node, "body")?,
                ),
                "literal_value" | "argument_list" => Kind::List(
                    parts(node)
                        .into_iter()
                        .map(|it| self.item(it))
                        .collect::<Option<_>>()?,
                ),
                "call_expression" => {
                    let list = node.child_by_field_name("arguments")?;
                    match (self.text_of(node, "function")?, &parts(list)[..]) {
                        ("make", [_, length, ..]) => {
                            return Some(at.binary(
                                Op::Multiply,
                                at.list([at.int(0)]),
                                self.expr(*length),
                            ));
                        }
                        _ => match self.expr(list).kind {
                            Kind::List(items) => Kind::Call(self.boxed(node, "function")?, items),
                            _ => return None,
                        },
                    }
                }
                "func_literal" => Kind::Closure(self.function(node)?),
                _ => return self.statement(node),
            }),
        )
    }
}

impl<'t> Go<'t> {
    fn statement(&mut self, node: Node<'t>) -> Option<Expr> {
        let at = self.at(node);
        Some(at.with(match node.kind() {
            "block" => Kind::Block(self.all(node)),
            "statement_list" => Kind::Sequence(self.all(node)),
            "short_var_declaration" | "assignment_statement" => {
                let (left, declares) = (
                    parts(node.child_by_field_name("left")?),
                    has_token(node, ":="),
                );
                match left[..] {
                    [name] if declares => {
                        return Some(at.declare(
                            self.text(name),
                            Type::Any,
                            self.field(node, "right"),
                        ));
                    }
                    [name] if self.text(name) != "_" => return self.assignment(node),
                    _ => Kind::Matches(
                        self.boxed(node, "right")?,
                        Pattern::List(self.patterns(&left, declares)).into(),
                    ),
                }
            }
            "inc_statement" => Kind::Step(self.first(node)?.into(), Op::Add),
            "dec_statement" => Kind::Step(self.first(node)?.into(), Op::Subtract),
            "if_statement" => {
                let (test, yes) = (
                    self.field(node, "condition")?,
                    self.field(node, "consequence")?,
                );
                Kind::Block(vec![
                    self.field_or_null(node, "initializer"),
                    at.choose(test, yes, self.field_or_null(node, "alternative")),
                ])
            }
            "for_statement" => return self.repetition(node),
            "expression_switch_statement" | "type_switch_statement" => {
                let mut cases = Vec::new();
                for case in parts(node)
                    .into_iter()
                    .filter(|it| it.kind().ends_with("_case"))
                {
                    let values = case
                        .child_by_field_name("value")
                        .map(|it| self.all(it))
                        .or((case.kind() == "type_case").then(|| vec![at.with(Kind::Unknown)]))
                        .unwrap_or_default();
                    let lists = parts(case)
                        .into_iter()
                        .filter(|it| it.kind() == "statement_list");
                    let mut statements: Vec<_> = lists.flat_map(parts).collect();
                    let falls = statements
                        .pop_if(|it| it.kind() == "fallthrough_statement")
                        .is_some();
                    let body = statements
                        .into_iter()
                        .map(|it| self.expr(it))
                        .chain((!falls).then(|| at.with(Kind::Break)));
                    cases.push((values, at.with(Kind::Block(body.collect()))));
                }
                let value = match node.kind() {
                    "type_switch_statement" => at.with(Kind::Unknown),
                    _ => self.field(node, "value").unwrap_or(at.truth(true)),
                };
                Kind::Block(vec![
                    self.field_or_null(node, "initializer"),
                    at.with(Kind::Switch(value.into(), cases)),
                ])
            }
            "return_statement" => Kind::Return(self.first(node).unwrap_or(at.null()).into()),
            "break_statement" if parts(node).is_empty() => Kind::Break,
            "continue_statement" if parts(node).is_empty() => Kind::Continue,
            // What is deferred runs last. That is the same as never if it sends nothing.
            "defer_statement" => {
                return Some(at.choose(at.with(Kind::Unknown), self.first(node)?, at.null()));
            }
            "const_declaration" | "var_declaration" => return self.variables(node),
            "type_declaration" => {
                for spec in parts(node) {
                    let (name, ty): (Name, _) = (
                        self.text_of(spec, "name")?.into(),
                        spec.child_by_field_name("type")?,
                    );
                    match ty.kind() {
                        "struct_type" => drop(self.class(ty, name)),
                        _ => {
                            let ty = self.ty(Some(ty));
                            self.program.aliases.insert(name, ty);
                        }
                    }
                }
                Kind::Null
            }
            "function_declaration" | "method_declaration" => {
                self.function(node).map(|_| Kind::Null)?
            }
            "package_clause" | "import_declaration" | "empty_statement" => Kind::Null,
            _ => return None,
        }))
    }

    fn patterns(&mut self, nodes: &[Node<'t>], declares: bool) -> Vec<Pattern> {
        let each = nodes.iter().map(|node| match self.text(*node) {
            "_" => Pattern::Any,
            name if declares => Pattern::Bind(name.into()),
            _ => Pattern::Target(self.expr(*node)),
        });
        each.collect()
    }

    fn repetition(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, body) = (self.at(node), self.field(node, "body")?);
        let head = parts(node).into_iter().find(|it| it.kind() != "block");
        let (start, test, step) = match head {
            Some(clause) if clause.kind() == "range_clause" => {
                let names = clause
                    .child_by_field_name("left")
                    .map(parts)
                    .unwrap_or_default();
                let mut patterns = self.patterns(&names, has_token(clause, ":="));
                patterns.resize(2, Pattern::Any);
                let pairs = at.call("enumerate", [self.field(clause, "right")?]);
                return Some(at.with(Kind::Each(
                    Pattern::List(patterns).into(),
                    [pairs, body].into(),
                )));
            }
            Some(clause) if clause.kind() == "for_clause" => (
                self.field_or_null(clause, "initializer"),
                self.field(clause, "condition"),
                self.field_or_null(clause, "update"),
            ),
            test => (at.null(), test.map(|it| self.expr(it)), at.null()),
        };
        let step = at.with(Kind::Sequence(vec![step, at.truth(true)]));
        Some(at.with(Kind::Block(vec![
            start,
            at.with(Kind::Loop(
                [test.unwrap_or(at.truth(true)), body, step].into(),
            )),
        ])))
    }

    fn item(&mut self, node: Node<'t>) -> Option<Item> {
        Some(match node.kind() {
            "variadic_argument" => Item {
                key: Key::Spread,
                value: self.first(node)?,
            },
            "keyed_element" => {
                let key = self.field(node, "key")?;
                let key = if let Kind::Name(name) = key.kind {
                    Key::Name(name)
                } else {
                    Key::Index(key)
                };
                Item {
                    key,
                    value: self.field(node, "value")?,
                }
            }
            _ => self.expr(node).into(),
        })
    }
}
