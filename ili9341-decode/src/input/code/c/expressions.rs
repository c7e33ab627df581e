//! Lowers C's statements and expressions.

use tree_sitter::Node;

use super::{lexer::Token, lowering::Lowering, preprocess::MISSING_TEXT};
use crate::input::code::ir::{
    At, Expr, Item, Key, Kind, Name, Op, Pattern, Storage, Type, Variable, Width,
};
use crate::input::code::meaning::is_pin;
use crate::input::code::syntax::{self, Lower, child, fields, parts};

impl<'t> Lower<'t> for Lowering<'t> {
    fn source(&self) -> &'t str {
        self.text
    }

    fn at(&self, node: Node<'t>) -> At {
        self.tokens_of(node)[0].at
    }

    fn lower(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, text) = (self.at(node), self.text(node));
        let kind = match node.kind() {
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
                match &self.tokens_of(node)[0].origin {
                    Some(pin) if !self.program.defines(text) && is_pin(pin) => {
                        Kind::Name(pin.clone())
                    }
                    _ => Kind::Name(text.into()),
                }
            }
            "template_function" => return self.field(node, "name"),
            "qualified_identifier" => {
                match (child(node, "scope"), self.field(node, "name")?.kind) {
                    (Some(scope), Kind::Name(name)) => Kind::Path(self.first_word(scope), name),
                    (_, kind) => kind,
                }
            }
            "parenthesized_expression" | "else_clause" | "init_statement" => {
                return Some(self.expr(parts(node).pop()?));
            }
            "field_expression" => {
                let field = self.first_word(child(node, "field")?);
                Kind::Field(self.boxed(node, "argument")?, field)
            }
            "subscript_expression" => {
                let index = self.first(child(node, "indices")?)?;
                Kind::Index(self.boxed(node, "argument")?, index.into())
            }
            "unary_expression" | "pointer_expression" => return self.unary(node, "argument"),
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
                at.each(Pattern::Bind(pack.clone()), at.name(&pack), body)
                    .kind
            }
            "comma_expression" => Kind::Sequence(self.all(node)),
            "conditional_expression" => return self.choice(node),
            "cast_expression" | "compound_literal_expression" => {
                Kind::Cast(self.base_type(node), self.boxed(node, "value")?)
            }
            "sizeof_expression" => match child(node, "type") {
                // The grammar takes `table[0]` for a type as well.
                Some(ty) => Kind::SizeOf(self.described_type(ty)),
                None => match self.field(node, "value")?.kind {
                    Kind::Name(name) => Kind::SizeOf(self.named_type(&name)),
                    value => at.call("sizeof", [at.with(value)]).kind,
                },
            },
            "initializer_list" => Kind::List(self.items_of(node)),
            "call_expression" => return self.call(node),
            "new_expression" => match self.base_type(node) {
                Type::Named(class) if child(node, "declarator").is_none() => {
                    let items = child(node, "arguments").map(|list| self.items_of(list));
                    Kind::Call(at.name(&class).into(), items.unwrap_or_default())
                }
                _ => Kind::Unknown,
            },
            "delete_expression" | "gnu_asm_expression" => Kind::Null,
            "lambda_expression" => {
                let list = child(node, "declarator").and_then(|it| child(it, "parameters"));
                let body = self.field(node, "body");
                Kind::Closure(self.add_function(Variable::new(at, "", Type::Any, None), list, body))
            }
            _ => return self.statement(node),
        };
        Some(at.with(kind))
    }
}

impl<'t> Lowering<'t> {
    /// The name of the parameter pack of the function that holds `node`.
    fn pack_around(&self, node: Node<'t>) -> Option<Name> {
        let mut outwards = std::iter::successors(Some(node), Node::parent);
        let function = outwards.find(|it| it.kind() == "function_definition")?;
        let head = self.tokens_of(child(function, "declarator")?);
        let is_pack = |pair: &&[Token]| pair[0].is("...") && pair[1].is_name();
        Some(head.windows(2).find(is_pack)?[1].text.clone())
    }

    fn statement(&mut self, node: Node<'t>) -> Option<Expr> {
        let at = self.at(node);
        let kind = match node.kind() {
            "compound_statement" => {
                // A label must be a statement of the block for `goto` to find it.
                let flatten = |statement: Expr| match statement.kind {
                    Kind::Sequence(inner) => inner,
                    _ => vec![statement],
                };
                Kind::Block(self.all(node).into_iter().flat_map(flatten).collect())
            }
            "expression_statement" => match self.first(node).unwrap_or(at.null()) {
                // A macro whose header is not at hand, such as `LCD_CS_LOW;`.
                name if matches!(name.kind, Kind::Name(_)) => Kind::Call(name.into(), Vec::new()),
                other => return Some(other),
            },
            "attributed_statement" => return Some(self.expr(parts(node).pop()?)),
            // `CS_LOW send(0x11);`, where the macro is not at hand, would pass for a declaration.
            "declaration" if self.hides_call(node) => return None,
            "declaration" => {
                let is_static = self.has_specifier(node, "static");
                let storage = if is_static {
                    Storage::Static
                } else {
                    Storage::Plain
                };
                let mut variables = self.variables(node);
                variables.retain(|_| !self.has_specifier(node, "extern"));
                let declare = |it: Variable| it.at.with(Kind::Let(it.stored(storage).into()));
                Kind::Sequence(variables.into_iter().map(declare).collect())
            }
            "condition_clause" => Kind::Sequence(self.all(node)),
            "if_statement" => Kind::Block(vec![self.choice(node)?]),
            "while_statement" => return self.repetition(node),
            "do_statement" => {
                let (body, test) = (self.field(node, "body")?, self.field(node, "condition")?);
                at.repeat(at.truth(true), body, test).kind
            }
            "for_statement" => {
                let body = self.field(node, "body")?;
                self.counting(node, body).kind
            }
            "for_range_loop" => return self.range_loop(node),
            "switch_statement" => {
                let mut cases = Vec::new();
                for case in parts(child(node, "body")?) {
                    if case.kind() != "case_statement" || syntax::is_broken(case) {
                        return None;
                    }
                    let mut values = self.all(case);
                    let body = values.split_off(fields(case, "value").len());
                    cases.push((values, self.at(case).with(Kind::Sequence(body))));
                }
                Kind::Switch(self.boxed(node, "condition")?, cases)
            }
            "return_statement" => self.returned(node),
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
        };
        Some(at.with(kind))
    }

    fn range_loop(&mut self, node: Node<'t>) -> Option<Expr> {
        let (declarator, body) = (child(node, "declarator")?, self.field(node, "body")?);
        let names = self.tokens_of(declarator).iter().filter(|it| it.is_name());
        let mut names: Vec<_> = names.map(|it| Pattern::Bind(it.text.clone())).collect();
        let pattern = match self.text(declarator).contains('[') {
            true => Pattern::List(names),
            false => names.pop()?,
        };
        // Elements are bound by value, so a loop that changes them cannot be run.
        let changes_element = body.any(|part| match (&part.kind, &pattern) {
            (Kind::Assign(target, ..) | Kind::Step(target, _), Pattern::Bind(name)) => {
                target.label() == Some(name)
            }
            _ => false,
        });
        let source = self.field(node, "right").filter(|_| !changes_element)?;
        Some(self.at(node).each(pattern, source, body))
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

    fn number(&mut self, node: Node<'t>) -> Option<Expr> {
        let token = self.tokens_of(node).last()?;
        let kind = match syntax::integer(&token.text, true) {
            Some((value, suffix)) => {
                let is_long = suffix.contains("ll") || value > u32::MAX.into();
                let is_large = value > i32::MAX.into() && !is_long;
                let is_decimal = !token.text.starts_with('0');
                let is_wide = is_long || is_large && is_decimal && !suffix.contains('u');
                let bits = if is_wide { 64 } else { 32 };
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
        let (at, callee) = (self.at(node), child(node, "function")?);
        let list = child(node, "arguments")?;
        if syntax::is_broken(list) {
            return None;
        }
        let mut items = self.items_of(list);
        Some(at.with(match &*self.tokens_of(callee)[0].text {
            MISSING_TEXT => Kind::Unsupported("the file of this `#include` was not found".into()),
            "static_cast" | "reinterpret_cast" | "const_cast" => {
                let ty = self.ty(*parts(child(callee, "arguments")?).first()?);
                Kind::Cast(ty, items.pop()?.value.into())
            }
            _ if callee.kind() == "identifier" => {
                Kind::Call(at.name(self.text(callee)).into(), items)
            }
            _ => Kind::Call(self.expr(callee).into(), items),
        }))
    }

    /// The arguments of a call, or the elements in braces.
    pub(crate) fn items_of(&mut self, node: Node<'t>) -> Vec<Item> {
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
            let value = self.expr(key.as_ref().and(parts(part).pop()).unwrap_or(part));
            let key = key.unwrap_or(Key::None);
            Item { key, value }
        };
        parts(node).into_iter().map(item).collect()
    }
}
