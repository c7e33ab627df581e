//! Lowers Go.

mod declarations;

use tree_sitter::Node;

use super::ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Type, Width};
use super::program::Program;
use super::syntax::{self, Lower, child, has_token, of_kind, parts, parts_of};

struct Go<'t> {
    text: &'t str,
    file: u16,
    program: &'t mut Program,
    iota: i64,
    is_in_function: bool,
}

pub(crate) fn lower(root: Node<'_>, text: &str, file: u16, program: &mut Program) {
    let mut go = Go {
        text,
        file,
        program,
        iota: 0,
        is_in_function: false,
    };
    let statements = go.top(root);
    program.add_top(statements);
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
        let kind = match node.kind() {
            "int_literal" => Kind::Int(syntax::integer(text, true)?.0, Width::ANY, None),
            "float_literal" => Kind::Float(text.replace('_', "").parse().ok()?),
            "iota" => return Some(at.int(self.iota)),
            "true" | "false" => return Some(at.truth(text == "true")),
            "nil" => Kind::Null,
            "rune_literal" => return at.bytes(&syntax::unquote(text, false)?).next(),
            "interpreted_string_literal" | "raw_string_literal" => {
                let bytes = syntax::unquote(text, false);
                bytes.map_or(Kind::Unknown, |bytes| at.list(at.bytes(&bytes)).kind)
            }
            "identifier" => Kind::Name(text.into()),
            "expression_list" if parts(node).len() != 1 => at.list(self.all(node)).kind,
            "expression_list" | "literal_element" => return self.first(node),
            "parenthesized_expression" | "expression_statement" => return self.first(node),
            "selector_expression" => self.member(node, "operand", "field")?,
            "index_expression" => {
                Kind::Index(self.boxed(node, "operand")?, self.boxed(node, "index")?)
            }
            "slice_expression" => {
                let [from, to] = ["start", "end"].map(|end| self.field_or_null(node, end).into());
                Kind::Slice(self.boxed(node, "operand")?, from, to)
            }
            "unary_expression" => return self.unary(node, "operand"),
            "binary_expression" => return self.binary(node),
            "type_conversion_expression" => {
                Kind::Cast(self.type_of(node), self.boxed(node, "operand")?)
            }
            "composite_literal" => Kind::Cast(self.type_of(node), self.boxed(node, "body")?),
            "literal_value" | "argument_list" => {
                let items = parts(node).into_iter().map(|part| self.item(part));
                Kind::List(items.collect::<Option<_>>()?)
            }
            "call_expression"
                if self.text_of(node, "function")? == "make"
                    && parts_of(node, "arguments").len() > 1 =>
            {
                let length = self.expr(parts_of(node, "arguments")[1]);
                at.binary(Op::Multiply, at.list([at.int(0)]), length).kind
            }
            "call_expression" => match self.field(node, "arguments")?.kind {
                Kind::List(items) => Kind::Call(self.boxed(node, "function")?, items),
                _ => return None,
            },
            "func_literal" => Kind::Closure(self.function(node)?),
            _ => self.statement(node)?,
        };
        Some(at.with(kind))
    }
}

impl<'t> Go<'t> {
    fn statement(&mut self, node: Node<'t>) -> Option<Kind> {
        let at = self.at(node);
        Some(match node.kind() {
            "block" => Kind::Block(self.all(node)),
            "statement_list" => Kind::Sequence(self.all(node)),
            "short_var_declaration" | "assignment_statement" => match self.patterns(node) {
                patterns if matches!(patterns[..], [Pattern::Target(_)]) => {
                    self.assignment(node)?.kind
                }
                patterns => match (&patterns[..], self.field(node, "right")?) {
                    ([Pattern::Bind(name)], value) => at.declare(name, Type::Any, Some(value)).kind,
                    (_, value) => at.matches(value, Pattern::List(patterns)).kind,
                },
            },
            "inc_statement" => Kind::Step(self.first(node)?.into(), Op::Add),
            "dec_statement" => Kind::Step(self.first(node)?.into(), Op::Subtract),
            "if_statement" => {
                let start = self.field_or_null(node, "initializer");
                Kind::Block(vec![start, self.choice(node)?])
            }
            "for_statement" => self.for_loop(node)?.kind,
            "expression_switch_statement" | "type_switch_statement" => self.switch(node),
            "return_statement" => self.returned(node),
            "break_statement" if parts(node).is_empty() => Kind::Break,
            "continue_statement" if parts(node).is_empty() => Kind::Continue,
            // What is deferred runs last. That is the same as never if it sends nothing.
            "defer_statement" => {
                Kind::If([at.with(Kind::Unknown), self.first(node)?, at.null()].into())
            }
            "const_declaration" | "var_declaration" => self.variables(node),
            "type_declaration" => {
                for spec in parts(node) {
                    let name: Name = self.text_of(spec, "name")?.into();
                    if child(spec, "type")?.kind() == "struct_type" {
                        self.class(child(spec, "type")?, name);
                    } else {
                        let ty = self.type_of(spec);
                        self.program.aliases.insert(name, ty);
                    }
                }
                Kind::Null
            }
            "function_declaration" | "method_declaration" => {
                self.function(node).and(Some(Kind::Null))?
            }
            "package_clause" | "import_declaration" | "empty_statement" => Kind::Null,
            _ => return None,
        })
    }

    fn switch(&mut self, node: Node<'t>) -> Kind {
        let (at, mut cases) = (self.at(node), Vec::new());
        for case in parts(node) {
            let values = match case.kind() {
                "type_case" => vec![at.with(Kind::Unknown)],
                "expression_case" => child(case, "value").map_or(Vec::new(), |it| self.all(it)),
                "default_case" => Vec::new(),
                _ => continue,
            };
            let lists = of_kind(case, "statement_list");
            let mut statements: Vec<_> = lists.into_iter().flat_map(parts).collect();
            let falls = statements.pop_if(|last| last.kind() == "fallthrough_statement");
            let mut body: Vec<_> = statements.into_iter().map(|it| self.expr(it)).collect();
            body.extend(falls.is_none().then(|| at.with(Kind::Break)));
            cases.push((values, at.with(Kind::Block(body))));
        }
        let value = match node.kind() {
            "type_switch_statement" => at.with(Kind::Unknown),
            _ => self.field(node, "value").unwrap_or(at.truth(true)),
        };
        let start = self.field_or_null(node, "initializer");
        Kind::Block(vec![start, at.with(Kind::Switch(value.into(), cases))])
    }

    /// What stands to the left of `=` or `:=`.
    fn patterns(&mut self, node: Node<'t>) -> Vec<Pattern> {
        let pattern = |target| match self.text(target) {
            "_" => Pattern::Any,
            name if has_token(node, ":=") => Pattern::Bind(name.into()),
            _ => Pattern::Target(self.expr(target)),
        };
        parts_of(node, "left").into_iter().map(pattern).collect()
    }

    fn for_loop(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, body) = (self.at(node), self.field(node, "body")?);
        let head = parts(node).into_iter().find(|it| it.kind() != "block");
        Some(match head {
            Some(clause) if clause.kind() == "range_clause" => {
                let mut patterns = self.patterns(clause);
                patterns.resize(2, Pattern::Any);
                let pairs = at.call("enumerate", [self.field(clause, "right")?]);
                at.each(Pattern::List(patterns), pairs, body)
            }
            Some(clause) if clause.kind() == "for_clause" => self.counting(clause, body),
            test => at.repeat(
                test.map_or(at.truth(true), |it| self.expr(it)),
                body,
                at.truth(true),
            ),
        })
    }

    fn item(&mut self, node: Node<'t>) -> Option<Item> {
        let (key, value) = match node.kind() {
            "variadic_argument" => (Key::Spread, self.first(node)?),
            "keyed_element" => match self.field(node, "key")?.kind {
                Kind::Name(name) => (Key::Name(name), self.field(node, "value")?),
                index => (
                    Key::Index(self.at(node).with(index)),
                    self.field(node, "value")?,
                ),
            },
            _ => (Key::None, self.expr(node)),
        };
        Some(Item { key, value })
    }
}
