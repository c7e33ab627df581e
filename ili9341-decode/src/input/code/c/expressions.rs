//! Lowers C's statements and expressions.

use tree_sitter::Node;

use super::{lowering::Lowering, preprocess::MISSING_TEXT};
use crate::input::code::{
    ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Storage, Type, Variable, Width},
    meaning::is_pin,
    syntax::{self, Lower, fields, parts},
};

impl<'t> Lower<'t> for Lowering<'t> {
    fn source(&self) -> &'t str {
        self.text
    }

    fn at(&self, node: Node<'t>) -> At {
        self.tokens_of(node)[0].at
    }

    fn lower(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, text) = (self.at(node), self.text(node));
        Some(at.with(match node.kind() {
            "number_literal" => return self.number(node),
            "true" | "false" => return Some(at.truth(node.kind() == "true")),
            "null" | "nullptr" => Kind::Null,
            "char_literal" => match syntax::unquote(text, true)?[..] {
                [byte] => Kind::Int(byte.into(), Width::INT, None),
                _ => return None,
            },
            "string_literal" | "concatenated_string" => {
                let mut bytes = Vec::new();
                for token in self.tokens_of(node) {
                    let Some(piece) = syntax::unquote(&token.text, true) else {
                        return Some(at.with(Kind::Unknown));
                    };
                    bytes.extend(token.at.bytes(&piece));
                }
                return Some(at.list(bytes.into_iter().chain(at.bytes(&[0]))));
            }
            "identifier" | "this" | "primitive_type" | "field_identifier" => {
                // `#define TFT_DC D4` gives the pin its meaning.
                let name = at.name(text);
                return Some(match &self.tokens_of(node)[0].origin {
                    Some(origin) if !self.program.defines(text) && is_pin(origin) => {
                        at.name(origin)
                    }
                    _ => name,
                });
            }
            "template_function" => return self.field(node, "name"),
            "qualified_identifier" => {
                let name = self.field(node, "name")?;
                let scope = node.child_by_field_name("scope");
                match (
                    scope.map(|it| self.tokens_of(it)[0].text.clone()),
                    name.kind,
                ) {
                    (Some(scope), Kind::Name(name)) => Kind::Path(scope, name),
                    (_, kind) => kind,
                }
            }
            "parenthesized_expression"
            | "else_clause"
            | "init_statement"
            | "attributed_statement" => {
                return Some(self.expr(parts(node).pop()?));
            }
            "field_expression" => {
                let field = self.tokens_of(node.child_by_field_name("field")?)[0]
                    .text
                    .clone();
                Kind::Field(self.boxed(node, "argument")?, field)
            }
            "subscript_expression" => {
                let index = self.first(node.child_by_field_name("indices")?)?;
                Kind::Index(self.boxed(node, "argument")?, index.into())
            }
            "unary_expression" | "pointer_expression" => {
                return syntax::unary(
                    at,
                    self.text_of(node, "operator")?,
                    self.field(node, "argument")?,
                );
            }
            "binary_expression" => return self.binary(node),
            "assignment_expression" => return self.assignment(node),
            "update_expression" => {
                let op = Op::spelled(self.text_of(node, "operator")?.get(..1)?)?;
                let target = self.boxed(node, "argument")?;
                match text.starts_with(['+', '-']) {
                    true => Kind::Assign(target, Some(op), at.int(1).into()),
                    false => Kind::Step(target, op),
                }
            }
            // `(write(bytes), ...)` runs once for each argument of the pack.
            "fold_expression" if self.text_of(node, "operator")? == "," => {
                let pack = self.pack_around(node)?;
                let body = self.field(node, "left")?;
                Kind::Each(
                    Pattern::Bind(pack.clone()).into(),
                    [at.name(&pack), body].into(),
                )
            }
            "comma_expression" => Kind::Sequence(self.all(node)),
            "conditional_expression" => return self.choice(node),
            "cast_expression" | "compound_literal_expression" => {
                Kind::Cast(self.base_type(node), self.boxed(node, "value")?)
            }
            "sizeof_expression" => match node.child_by_field_name("type") {
                // The grammar takes `table[0]` for a type as well.
                Some(ty) => Kind::SizeOf(self.described_type(ty)),
                None => match self.field(node, "value")? {
                    Expr {
                        kind: Kind::Name(name),
                        ..
                    } => Kind::SizeOf(self.named_type(&name)),
                    value => return Some(at.call("sizeof", [value])),
                },
            },
            "initializer_list" => Kind::List(self.items_of(node)),
            "call_expression" => return self.call(node),
            "new_expression" => match self.base_type(node) {
                Type::Named(class) if node.child_by_field_name("declarator").is_none() => {
                    let arguments = node.child_by_field_name("arguments");
                    Kind::Call(
                        at.name(&class).into(),
                        arguments.map(|it| self.items_of(it)).unwrap_or_default(),
                    )
                }
                _ => Kind::Unknown,
            },
            "delete_expression" | "gnu_asm_expression" => Kind::Null,
            "lambda_expression" => {
                let list = node
                    .child_by_field_name("declarator")
                    .and_then(|it| it.child_by_field_name("parameters"));
                let body = self.field(node, "body");
                Kind::Closure(self.add_function(Variable::new(at, "", Type::Any, None), list, body))
            }
            _ => return self.statement(node),
        }))
    }
}

impl<'t> Lowering<'t> {
    /// The name of the parameter pack of the function that holds `node`.
    fn pack_around(&self, node: Node<'t>) -> Option<Name> {
        let mut outwards = std::iter::successors(Some(node), Node::parent);
        let function = outwards.find(|it| it.kind() == "function_definition")?;
        let head = self.tokens_of(function.child_by_field_name("declarator")?);
        let pack = head
            .windows(2)
            .find(|it| it[0].is("...") && it[1].is_name())?;
        Some(pack[1].text.clone())
    }

    fn statement(&mut self, node: Node<'t>) -> Option<Expr> {
        let at = self.at(node);
        Some(
            at.with(match node.kind() {
                "compound_statement" => {
                    let mut statements = Vec::new();
                    for part in parts(node) {
                        match self.expr(part) {
                            // A label must be a statement of the block for `goto` to find it.
                            Expr {
                                kind: Kind::Sequence(inner),
                                ..
                            } => statements.extend(inner),
                            statement => statements.push(statement),
                        }
                    }
                    Kind::Block(statements)
                }
                "expression_statement" => match self.first(node) {
                    // A macro whose header is not at hand, such as `LCD_CS_LOW;`.
                    Some(
                        name @ Expr {
                            kind: Kind::Name(_),
                            ..
                        },
                    ) => Kind::Call(name.into(), Vec::new()),
                    other => return Some(other.unwrap_or(at.null())),
                },
                // `CS_LOW send(0x11);`, where the macro is not at hand, would pass for a declaration.
                "declaration" if self.hides_call(node) => return None,
                "declaration" => {
                    let is_static = self.has_specifier(node, "static");
                    let mut variables = self.variables(node);
                    variables.retain(|_| !self.has_specifier(node, "extern"));
                    let declare = |mut variable: Variable| {
                        variable.storage = if is_static {
                            Storage::Static
                        } else {
                            Storage::Plain
                        };
                        variable.at.with(Kind::Let(variable.into()))
                    };
                    Kind::Sequence(variables.into_iter().map(declare).collect())
                }
                "condition_clause" => Kind::Sequence(self.all(node)),
                "if_statement" => Kind::Block(vec![self.choice(node)?]),
                "while_statement" => Kind::Loop(
                    [
                        self.field(node, "condition")?,
                        self.field(node, "body")?,
                        at.truth(true),
                    ]
                    .into(),
                ),
                "do_statement" => Kind::Loop(
                    [
                        at.truth(true),
                        self.field(node, "body")?,
                        self.field(node, "condition")?,
                    ]
                    .into(),
                ),
                "for_statement" => {
                    let start = self.field_or_null(node, "initializer");
                    let test = self.field(node, "condition").unwrap_or(at.truth(true));
                    let step = at.with(Kind::Sequence(vec![
                        self.field_or_null(node, "update"),
                        at.truth(true),
                    ]));
                    Kind::Block(vec![
                        start,
                        at.with(Kind::Loop([test, self.field(node, "body")?, step].into())),
                    ])
                }
                "for_range_loop" => {
                    let declarator = node.child_by_field_name("declarator")?;
                    let names = self.tokens_of(declarator).iter().filter(|it| it.is_name());
                    let mut names: Vec<_> =
                        names.map(|it| Pattern::Bind(it.text.clone())).collect();
                    let pattern = if self.text(declarator).contains('[') {
                        Pattern::List(names)
                    } else {
                        names.pop()?
                    };
                    // Elements are bound by value, so a loop that changes them cannot be run.
                    let body = self.field(node, "body")?;
                    let mut changes_element = false;
                    body.visit(&mut |part| {
                        if let (
                            Kind::Assign(target, ..) | Kind::Step(target, _),
                            Pattern::Bind(name),
                        ) = (&part.kind, &pattern)
                        {
                            changes_element |= target.label() == Some(name);
                        }
                    });
                    if changes_element {
                        return None;
                    }
                    Kind::Each(pattern.into(), [self.field(node, "right")?, body].into())
                }
                "switch_statement" => {
                    let mut cases = Vec::new();
                    for case in parts(node.child_by_field_name("body")?) {
                        if case.kind() != "case_statement" || syntax::is_broken(case) {
                            return None;
                        }
                        let count = fields(case, "value").len();
                        let mut values = self.all(case);
                        let body = values.split_off(count);
                        cases.push((values, self.at(case).with(Kind::Sequence(body))));
                    }
                    Kind::Switch(self.boxed(node, "condition")?, cases)
                }
                "return_statement" => Kind::Return(self.first(node).unwrap_or(at.null()).into()),
                "break_statement" => Kind::Break,
                "continue_statement" => Kind::Continue,
                "throw_statement" => Kind::Fail,
                "try_statement" => return self.field(node, "body"),
                "goto_statement" => Kind::Goto(self.text_of(node, "label")?.into()),
                "labeled_statement" => {
                    let label = at.with(Kind::Label(self.text_of(node, "label")?.into()));
                    Kind::Sequence(vec![label, self.expr(parts(node).pop()?)])
                }
                _ => self.type_declaration(node).map(|()| Kind::Null)?,
            }),
        )
    }

    fn hides_call(&self, node: Node<'t>) -> bool {
        let [first, second, third, ..] = self.tokens_of(node) else {
            return false;
        };
        let is_type = self.program.aliases.contains_key(&first.text)
            || self.program.classes.contains_key(&first.text);
        let is_macro = first.is_name() && !first.text.contains(|c: char| c.is_ascii_lowercase());
        is_macro && !is_type && second.is_name() && third.is("(")
    }

    fn choice(&mut self, node: Node<'t>) -> Option<Expr> {
        let (test, yes) = (
            self.field(node, "condition")?,
            self.field(node, "consequence")?,
        );
        Some(
            self.at(node)
                .choose(test, yes, self.field_or_null(node, "alternative")),
        )
    }

    fn number(&mut self, node: Node<'t>) -> Option<Expr> {
        let token = self.tokens_of(node).last()?;
        let kind = match syntax::integer(&token.text, true) {
            Some((value, suffix)) => {
                let is_long = suffix.contains("ll") || value > u32::MAX.into();
                let is_large = value > i32::MAX.into() && !is_long;
                let is_decimal = !token.text.starts_with('0');
                let bits = if is_long || is_large && is_decimal && !suffix.contains('u') {
                    64
                } else {
                    32
                };
                let signed = !(suffix.contains('u') || is_large && bits == 32);
                Kind::Int(value, Width::new(bits, signed), token.origin.clone())
            }
            None if token.text.contains(['.', 'e']) => {
                Kind::Float(token.text.trim_end_matches(['f', 'F']).parse().ok()?)
            }
            None => return None,
        };
        Some(token.at.with(kind))
    }

    fn call(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, callee) = (self.at(node), node.child_by_field_name("function")?);
        let list = node.child_by_field_name("arguments")?;
        if syntax::is_broken(list) {
            return None;
        }
        let mut items = self.items_of(list);
        Some(at.with(match &*self.tokens_of(callee)[0].text {
            MISSING_TEXT => Kind::Unsupported("the file of this `#include` was not found".into()),
            "static_cast" | "reinterpret_cast" | "const_cast" => {
                let ty = self.ty(*parts(callee.child_by_field_name("arguments")?).first()?);
                Kind::Cast(ty, items.pop()?.value.into())
            }
            _ if callee.kind() == "identifier" => {
                Kind::Call(at.name(self.text(callee)).into(), items)
            }
            _ => Kind::Call(self.expr(callee).into(), items),
        }))
    }

    /// The arguments of a call, or the elements in braces.
    pub(super) fn items_of(&mut self, node: Node<'t>) -> Vec<Item> {
        let item = |part: Node<'t>| {
            let key = match (part.kind(), &fields(part, "designator")[..]) {
                ("parameter_pack_expansion", _) => Some(Key::Spread),
                ("initializer_pair", [one]) if one.kind() == "subscript_designator" => {
                    self.first(*one).map(Key::Index)
                }
                ("initializer_pair", [one]) => {
                    Some(Key::Name(self.text(*one).trim_matches(['.', ' ']).into()))
                }
                _ => None,
            };
            match key.zip(parts(part).pop()) {
                Some((key, value)) => Item {
                    key,
                    value: self.expr(value),
                },
                None => self.expr(part).into(),
            }
        };
        parts(node).into_iter().map(item).collect()
    }
}
