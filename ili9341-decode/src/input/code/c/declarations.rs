//! Lowers C's variables and functions.

use std::rc::Rc;

use tree_sitter::Node;

use super::lowering::Lowering;
use crate::input::code::{
    ir::{Expr, Item, Kind, Name, Storage, Type, Variable, Width},
    meaning::Meaning,
    program::{Class, Function, Language},
    syntax::{Lower, fields, has_token, is_broken, parts},
};

/// What a declarator adds to the type before it.
pub(super) struct Declared<'t> {
    pub(super) variable: Variable,
    /// The parameters, if it declares a function.
    parameters: Option<Node<'t>>,
}

impl<'t> Lowering<'t> {
    /// Reads what is in a file or a namespace.
    pub(super) fn items(&mut self, node: Node<'t>) {
        if node.is_error() {
            self.refuse(node);
        }
        parts(node)
            .into_iter()
            .for_each(|item| self.item(item, None));
    }

    /// Remembers text that the grammar refused, if init code may hide in it.
    fn refuse(&mut self, node: Node<'t>) {
        let mut tokens = self.tokens_of(node).iter().filter(|it| it.at.file == 0);
        let sends = |name: &str| Meaning::of(name, "", Language::C).sends();
        let hint = tokens.find(|it| it.text.starts_with("0x") || it.is_name() && sends(&it.text));
        self.program.unparsed.extend(hint.map(|it| it.at));
    }

    pub(super) fn item(&mut self, node: Node<'t>, mut class: Option<&mut Class>) {
        let body = node.child_by_field_name("body");
        match node.kind() {
            "namespace_definition" => {
                let name = self.text_of(node, "name").map(Name::from);
                let outer = std::mem::replace(&mut self.owner, name);
                body.into_iter().for_each(|it| self.items(it));
                self.owner = outer;
            }
            "declaration_list" => self.items(node),
            "linkage_specification" => body.into_iter().for_each(|it| self.item(it, None)),
            "template_declaration" => parts(node)
                .pop()
                .into_iter()
                .for_each(|it| self.item(it, class.as_deref_mut())),
            "function_definition" => {
                if self.function(node).is_none() {
                    self.refuse(node);
                }
            }
            "declaration" | "field_declaration" => {
                for mut variable in self.variables(node) {
                    match &mut class {
                        Some(class) if !self.has_specifier(node, "static") => {
                            class.fields.push(variable)
                        }
                        _ => {
                            let is_elsewhere = ["extern", "volatile"]
                                .iter()
                                .any(|it| self.has_specifier(node, it));
                            variable.storage = if is_elsewhere {
                                Storage::Plain
                            } else {
                                Storage::Static
                            };
                            variable.owner = variable.owner.or(self.owner.clone());
                            // Among pasted statements, a variable takes its value where it stands.
                            if !self.program.top.is_empty() {
                                self.program.top.push(variable.at.name(&variable.name));
                            }
                            self.program.add_global(variable);
                        }
                    }
                }
            }
            "ERROR" => {
                self.refuse(node);
                if self.at(node).file == 0 && !self.program.top.is_empty() {
                    let statement = self.expr(node);
                    self.program.top.push(statement);
                }
            }
            kind if kind.ends_with("_statement") && class.is_none() => {
                if self.at(node).file == 0 || !node.has_error() {
                    let statement = self.expr(node);
                    self.program.top.push(statement);
                }
            }
            _ => drop(self.type_declaration(node)),
        }
    }

    pub(super) fn has_specifier(&self, node: Node<'t>, word: &str) -> bool {
        parts(node).into_iter().any(|it| self.text(it) == word)
    }

    pub(super) fn declarator(&mut self, mut node: Node<'t>, ty: Type) -> Declared<'t> {
        let mut variable = Variable::new(self.at(node), "", ty, None);
        let mut parameters = None;
        loop {
            let mut inner = node.child_by_field_name("declarator");
            match node.kind().trim_start_matches("abstract_") {
                "pointer_declarator" => {
                    (variable.ty, parameters) = (Type::Pointer(variable.ty.into()), None)
                }
                "reference_declarator" => {
                    (variable.ty, inner) = (Type::Reference, parts(node).pop())
                }
                "parenthesized_declarator" | "attributed_declarator" => {
                    inner = parts(node).first().copied()
                }
                "array_declarator" => {
                    variable.ty =
                        Type::Array(variable.ty.into(), self.field(node, "size").map(Rc::new));
                }
                "function_declarator" => parameters = node.child_by_field_name("parameters"),
                "init_declarator" => {}
                "qualified_identifier" => {
                    let scope = node.child_by_field_name("scope");
                    let scope = scope.map(|it| it.child_by_field_name("name").unwrap_or(it));
                    variable.owner = scope.map(|it| self.text(it).into());
                    inner = node.child_by_field_name("name");
                }
                _ => (variable.name, variable.at) = (self.text(node).into(), self.at(node)),
            }
            match inner {
                Some(inner) => node = inner,
                None => {
                    return Declared {
                        variable,
                        parameters,
                    };
                }
            }
        }
    }

    /// The variables of a declaration. Its prototypes go straight into the program.
    pub(super) fn variables(&mut self, node: Node<'t>) -> Vec<Variable> {
        let (base, mut found) = (self.base_type(node), Vec::new());
        for declarator in fields(node, "declarator") {
            let Declared {
                mut variable,
                parameters,
            } = self.declarator(declarator, base.clone());
            let at = variable.at;
            let construct = |items: Vec<Item>| match &base {
                Type::Named(class) => Some(at.with(Kind::Call(at.name(class).into(), items))),
                _ => items.into_iter().next().map(|it| it.value),
            };
            let next = declarator.next_named_sibling();
            let value = (declarator
                .child_by_field_name("value")
                .or(node.child_by_field_name("value")))
            .or(next.filter(|it| fields(node, "default_value").contains(it)));
            variable.value = match (parameters, value) {
                // `Display tft(CS, DC);` looks like a prototype.
                (Some(list), _)
                    if matches!(base, Type::Named(_)) && self.is_argument_list(list) =>
                {
                    construct(
                        parts(list)
                            .into_iter()
                            .map(|it| at.name(self.text(it)).into())
                            .collect(),
                    )
                }
                (Some(list), _) => {
                    self.add_function(variable, Some(list), None);
                    continue;
                }
                _ if is_broken(node) || is_broken(declarator) => {
                    self.refuse(node);
                    Some(at.with(Kind::Unsupported("a declaration has a syntax error".into())))
                }
                (_, Some(value)) if value.kind() == "argument_list" => {
                    construct(self.items_of(value))
                }
                (_, value) => value.map(|it| self.expr(it)),
            };
            if let Some(clause) = next.filter(|it| it.kind() == "bitfield_clause") {
                let bits = self
                    .text(clause)
                    .trim_matches([':', ' '])
                    .parse()
                    .ok()
                    .filter(|it| *it < 64);
                variable.ty = match (self.program.resolve(&variable.ty), bits) {
                    (Type::Int(width), Some(bits @ 2..)) => Type::Int(Width { bits, ..*width }),
                    _ => Type::Any,
                };
            }
            found.push(variable);
        }
        found
    }

    fn is_argument_list(&self, list: Node<'t>) -> bool {
        let is_value = |it: &Node<'t>| {
            let text = self.text(*it);
            !text.contains(' ')
                && text != "void"
                && !text.ends_with("_t")
                && !self.program.aliases.contains_key(text)
        };
        let all = parts(list);
        !all.is_empty() && all.iter().all(is_value)
    }

    fn function(&mut self, node: Node<'t>) -> Option<()> {
        let base = self.base_type(node);
        let declared = self.declarator(node.child_by_field_name("declarator")?, base);
        let Some(body) = node.child_by_field_name("body") else {
            return Some(());
        };
        let (at, mut statements) = (self.at(node), Vec::new());
        let lists = parts(node)
            .into_iter()
            .filter(|it| it.kind() == "field_initializer_list");
        for initializer in lists.flat_map(parts) {
            let [name, values] = parts(initializer)[..] else {
                continue;
            };
            let name = self.tokens_of(name)[0].text.clone();
            let values = self.items_of(values);
            let named = Item::from(at.with(Kind::Text(name)));
            let items = [named].into_iter().chain(values).collect();
            statements.push(at.with(Kind::Call(at.name("__initialize").into(), items)));
        }
        statements.push(self.expr(body));
        let body = if statements.len() == 1 {
            statements.pop()?
        } else {
            at.with(Kind::Block(statements))
        };
        self.add_function(declared.variable, Some(declared.parameters?), Some(body));
        Some(())
    }

    pub(super) fn add_function(
        &mut self,
        head: Variable,
        list: Option<Node<'t>>,
        body: Option<Expr>,
    ) -> usize {
        let mut parameters = Vec::new();
        for node in list.map(parts).unwrap_or_default() {
            let base = self.base_type(node);
            let declarator = node.child_by_field_name("declarator");
            let mut parameter = match declarator {
                Some(declarator) => self.declarator(declarator, base).variable,
                None if self.text(node) == "void" => continue,
                None => Variable::new(head.at, "", base, None),
            };
            if let Type::Array(element, _) = &parameter.ty
                && declarator.is_some_and(|it| it.kind().ends_with("array_declarator"))
            {
                parameter.ty = Type::Pointer(element.clone());
            }
            if node.kind() == "variadic_parameter_declaration" {
                parameter.name = self
                    .tokens_of(node)
                    .last()
                    .map_or(parameter.name, |it| it.text.clone());
                (parameter.storage, parameter.ty) = (Storage::Rest, Type::Any);
            }
            parameter.value = self.field(node, "default_value");
            parameters.push(parameter);
        }
        if list.is_some_and(|it| has_token(it, "...")) {
            let storage = Storage::Rest;
            parameters.push(Variable {
                storage,
                ..Variable::new(head.at, "...", Type::Any, None)
            });
        }
        self.program.add_function(Function {
            at: head.at,
            name: head.name,
            owner: head.owner.or(self.owner.clone()),
            has_receiver: false,
            parameters,
            returns: head.ty,
            body,
        })
    }
}
