//! Lowers MicroPython and CircuitPython.

mod definitions;
mod indentation;

use tree_sitter::Node;

pub(crate) use self::indentation::misplaced;
use super::ir::{At, Expr, Item, Key, Kind, Name, Op, Pattern, Type, Variable, Width};
use super::program::Program;
use super::syntax::{self, Lower, child, fields, parts, parts_of};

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
pub(crate) fn lower(root: Node<'_>, text: &str, file: u16, program: &mut Program) -> Vec<String> {
    let mut python = Python {
        text,
        file,
        program,
        class: None,
        scopes: Vec::new(),
        imports: Vec::new(),
    };
    let mut statements = python.top(root);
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
        let kind = match node.kind() {
            "integer" => Kind::Int(syntax::integer(text, false)?.0, Width::ANY, None),
            "float" => Kind::Float(text.replace('_', "").parse().ok()?),
            "true" | "false" => return Some(at.truth(node.kind() == "true")),
            "none" | "ellipsis" => Kind::Null,
            "identifier" => Kind::Name(text.into()),
            "string" => self.string(&[node]),
            "concatenated_string" => self.string(&parts(node)),
            "parenthesized_expression" | "await" => return self.first(node),
            "list" | "tuple" | "set" | "expression_list" => Kind::List(self.items(node)),
            "dictionary" => {
                let mut cells = Vec::new();
                for pair in parts(node) {
                    cells.extend([self.field(pair, "key")?, self.field(pair, "value")?]);
                }
                at.call("{}", cells).kind
            }
            "list_comprehension" | "generator_expression" => self.comprehension(node)?,
            "attribute" => self.member(node, "object", "attribute")?,
            "subscript" => self.subscript(node)?,
            "call" => {
                let list = child(node, "arguments").filter(|list| !syntax::is_broken(*list))?;
                let items = match list.kind() {
                    "argument_list" => self.items(list),
                    _ => vec![self.expr(list).into()],
                };
                Kind::Call(self.boxed(node, "function")?, items)
            }
            "not_operator" => Kind::Not(self.boxed(node, "argument")?),
            "unary_operator" => return self.unary(node, "argument"),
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
        };
        Some(at.with(kind))
    }
}

impl<'t> Python<'t> {
    fn string(&self, pieces: &[Node<'t>]) -> Kind {
        let (mut bytes, mut elements) = (Vec::new(), Vec::new());
        for piece in pieces {
            let Some(more) = syntax::unquote(self.text(*piece), false) else {
                return Kind::Unknown;
            };
            if self.text(*piece).starts_with(['b', 'B']) {
                elements.extend(self.at(*piece).bytes(&more).map(Item::from));
            }
            bytes.extend(more);
        }
        match pieces
            .iter()
            .any(|it| self.text(*it).starts_with(['b', 'B']))
        {
            true => Kind::List(elements),
            false => String::from_utf8(bytes).map_or(Kind::Unknown, |it| Kind::Text(it.into())),
        }
    }

    fn subscript(&mut self, node: Node<'t>) -> Option<Kind> {
        let (at, value) = (self.at(node), self.boxed(node, "value")?);
        Some(match fields(node, "subscript")[..] {
            [slice] if slice.kind() == "slice" => {
                // A step is not followed.
                (slice.child_count() - slice.named_child_count() == 1).then_some(())?;
                let mut ends = self.all(slice);
                let from = (!self.text(slice).starts_with(':') && !ends.is_empty())
                    .then(|| ends.remove(0));
                let [from, to] = [from, ends.pop()].map(|end| end.unwrap_or(at.null()).into());
                Kind::Slice(value, from, to)
            }
            [index] => Kind::Index(value, self.expr(index).into()),
            _ => Kind::Index(value, at.list(self.all(node).split_off(1)).into()),
        })
    }

    fn statement(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, has_else) = (self.at(node), child(node, "alternative").is_some());
        let kind = match node.kind() {
            "block" => Kind::Sequence(self.all(node)),
            "expression_statement" => return self.first(node),
            "else_clause" | "finally_clause" => return Some(self.expr(parts(node).pop()?)),
            "pass_statement" | "assert_statement" => Kind::Null,
            "delete_statement" | "future_import_statement" => Kind::Null,
            "import_statement" | "import_from_statement" => self.import(node),
            "global_statement" | "nonlocal_statement" => {
                let names = parts(node).into_iter().map(|name| self.text(name).into());
                let names: Vec<Name> = names.collect();
                self.scopes.last_mut()?.1.extend(names);
                Kind::Null
            }
            "assignment" | "augmented_assignment" => return self.store(node),
            "if_statement" => {
                let (mut rest, clauses) = (at.null(), fields(node, "alternative"));
                (clauses.len() < super::limits::DEPTH).then_some(())?;
                for clause in clauses.into_iter().rev().chain([node]) {
                    let at = self.at(clause);
                    rest = match self.field(clause, "condition") {
                        Some(test) => at.choose(test, self.field(clause, "consequence")?, rest),
                        None => self.expr(clause),
                    };
                }
                return Some(rest);
            }
            "for_statement" if !has_else => {
                let pattern = self.pattern(child(node, "left")?)?;
                let (source, body) = (self.field(node, "right")?, self.field(node, "body")?);
                at.each(pattern, source, body).kind
            }
            "while_statement" if !has_else => return self.repetition(node),
            // A working display raises no exception, so the handlers never run.
            "try_statement" => {
                let mut clauses = parts(node);
                clauses.retain(|clause| clause.kind() != "except_clause");
                Kind::Sequence(clauses.into_iter().map(|it| self.expr(it)).collect())
            }
            "with_statement" => {
                let mut statements = Vec::new();
                for item in parts(*parts(node).first()?) {
                    let value = child(item, "value")?;
                    statements.push(match parts_of(value, "alias").first() {
                        Some(alias) => at.matches(self.first(value)?, self.pattern(*alias)?),
                        None => self.expr(value),
                    });
                }
                statements.push(self.field(node, "body")?);
                Kind::Sequence(statements)
            }
            "return_statement" => self.returned(node),
            "break_statement" => Kind::Break,
            "continue_statement" => Kind::Continue,
            // A subclass that is not at hand has the body.
            "raise_statement" if self.text(node).contains("NotImplemented") => {
                at.call("abstract", []).kind
            }
            "raise_statement" => Kind::Fail,
            "class_definition" => self.class(node)?,
            "function_definition" | "decorated_definition" => return self.definition(node),
            _ => return None,
        };
        Some(at.with(kind))
    }

    fn store(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, target) = (self.at(node), child(node, "left")?);
        let Some(right) = child(node, "right") else {
            return Some(at.null());
        };
        if self.class.is_some() && self.scopes.is_empty() && target.kind() == "identifier" {
            let global = Variable::new(at, self.text(target), Type::Any, Some(self.expr(right)));
            self.program.add_global(global.owned_by(self.class.clone()));
            return Some(at.null());
        }
        match self.pattern(target)? {
            Pattern::Target(_) => self.assignment(node),
            pattern => Some(at.matches(self.expr(right), pattern)),
        }
    }

    fn class(&mut self, node: Node<'t>) -> Option<Kind> {
        let name: Name = self.text_of(node, "name")?.into();
        let bases = child(node, "superclasses").map_or(Vec::new(), |list| self.all(list));
        let bases = bases.iter().filter_map(Expr::label).cloned().collect();
        self.program.class(&name, self.at(node)).bases = bases;
        let outer = self.class.replace(name);
        let body = self.field(node, "body");
        self.class = outer;
        body?.visit(&mut |part| {
            if matches!(part.kind, Kind::Unsupported(_)) && part.at.file == 0 {
                self.program.unparsed.push(part.at);
            }
        });
        Some(Kind::Null)
    }

    fn pattern(&mut self, node: Node<'t>) -> Option<Pattern> {
        if node.kind() == "identifier" {
            self.declare(self.at(node), self.text(node));
        }
        Some(match node.kind() {
            "pattern_list" | "tuple_pattern" | "list_pattern" => {
                let patterns = parts(node).into_iter().map(|part| self.pattern(part));
                Pattern::List(patterns.collect::<Option<_>>()?)
            }
            "list_splat_pattern" => Pattern::Rest(self.pattern(*parts(node).first()?)?.into()),
            _ => Pattern::Target(self.expr(node)),
        })
    }

    fn items(&mut self, node: Node<'t>) -> Vec<Item> {
        let item = |part: Node<'t>| {
            let (key, value) = match part.kind() {
                "keyword_argument" => {
                    let name = self.text_of(part, "name")?;
                    (Key::Name(name.into()), self.field(part, "value")?)
                }
                "list_splat" => (Key::Spread, self.first(part)?),
                "dictionary_splat" => return None,
                _ => (Key::None, self.expr(part)),
            };
            Some(Item { key, value })
        };
        parts(node).into_iter().filter_map(item).collect()
    }

    fn comprehension(&mut self, node: Node<'t>) -> Option<Kind> {
        let (at, result) = (self.at(node), "[]");
        let append = at.with(Kind::Field(at.name(result).into(), "append".into()));
        let element = self.field(node, "body")?;
        let mut body = at.with(Kind::Call(append.into(), vec![element.into()]));
        for clause in parts(node)[1..].iter().rev().take(super::limits::DEPTH) {
            body = match child(*clause, "left") {
                Some(left) => at.each(self.pattern(left)?, self.field(*clause, "right")?, body),
                None => at.choose(self.first(*clause)?, body, at.null()),
            };
        }
        let start = at.declare(result, Type::Any, Some(at.list([])));
        Some(Kind::Block(vec![start, body, at.name(result)]))
    }
}
