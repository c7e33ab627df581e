//! Lowers C's types, variables, functions and classes.

use std::rc::Rc;

use tree_sitter::Node;

use super::lowering::Lowering;
use crate::input::code::{
    ir::{Expr, Item, Kind, Name, Op, Storage, Type, Variable, Width},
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

    fn item(&mut self, node: Node<'t>, mut class: Option<&mut Class>) {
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

    /// `None` if the node declares no type.
    pub(super) fn type_declaration(&mut self, node: Node<'t>) -> Option<()> {
        match node.kind() {
            "type_definition" => {
                let base = self.base_type(node);
                for declarator in fields(node, "declarator") {
                    let Variable { name, ty, .. } =
                        self.declarator(declarator, base.clone()).variable;
                    self.program.aliases.insert(name, ty);
                }
            }
            "alias_declaration" => {
                let ty = self.described_type(node.child_by_field_name("type")?);
                self.program
                    .aliases
                    .insert(self.text_of(node, "name")?.into(), ty);
            }
            "struct_specifier" | "class_specifier" | "union_specifier" | "enum_specifier" => {
                drop(self.ty(node))
            }
            "using_declaration" | "static_assert_declaration" => {}
            _ => return None,
        }
        Some(())
    }

    pub(super) fn base_type(&mut self, node: Node<'t>) -> Type {
        node.child_by_field_name("type")
            .map_or(Type::Any, |it| self.ty(it))
    }

    /// The type in a cast or a `sizeof`.
    pub(super) fn described_type(&mut self, node: Node<'t>) -> Type {
        let base = self.base_type(node);
        match node.child_by_field_name("declarator") {
            Some(declarator) => self.declarator(declarator, base).variable.ty,
            None => base,
        }
    }

    pub(super) fn ty(&mut self, node: Node<'t>) -> Type {
        let text = self.text(node);
        match node.kind() {
            "type_descriptor" => self.described_type(node),
            "primitive_type" if matches!(text, "float" | "double") => Type::Float,
            "primitive_type" => Width::named(text).map_or(Type::Any, Type::Int),
            "sized_type_specifier" if text.contains("double") => Type::Float,
            "sized_type_specifier" => {
                let sizes = [("char", 8), ("short", 16), ("long long", 64)];
                let bits = sizes
                    .iter()
                    .find(|it| text.contains(it.0))
                    .map_or(32, |it| it.1);
                Type::Int(Width::new(bits, !text.contains("unsigned")))
            }
            "type_identifier" => self.named_type(text),
            "qualified_identifier" => node
                .child_by_field_name("name")
                .map_or(Type::Any, |it| self.ty(it)),
            "template_type" => {
                let name = self.text_of(node, "name").unwrap_or_default();
                let arguments = node
                    .child_by_field_name("arguments")
                    .map(parts)
                    .unwrap_or_default();
                match (name, &arguments[..]) {
                    ("array" | "vector" | "initializer_list" | "span", [element, size @ ..]) => {
                        let size = size.first().map(|it| match it.kind() {
                            "type_descriptor" => self.at(*it).name(self.text(*it)),
                            _ => self.expr(*it),
                        });
                        Type::Array(self.ty(*element).into(), size.map(Rc::new))
                    }
                    _ => Type::Named(name.into()),
                }
            }
            "enum_specifier" => self.enumeration(node),
            "struct_specifier" | "class_specifier" | "union_specifier" => self.class(node),
            _ => Type::Any,
        }
    }

    pub(super) fn named_type(&self, name: &str) -> Type {
        let is_own = self.program.aliases.contains_key(name) || self.program.defines(name);
        Width::named(name)
            .filter(|_| !is_own)
            .map_or(Type::Named(name.into()), Type::Int)
    }

    fn enumeration(&mut self, node: Node<'t>) -> Type {
        let name = self.text_of(node, "name").map(Name::from);
        let ty = node
            .child_by_field_name("base")
            .map_or(Type::Int(Width::INT), |it| self.ty(it));
        let Some(body) = node.child_by_field_name("body") else {
            return ty;
        };
        let is_scoped = has_token(node, "class") || has_token(node, "struct");
        let owner = if is_scoped {
            name.clone()
        } else {
            self.owner.clone()
        };
        let (mut base, mut offset) = (self.at(node).int(0), 0);
        for member in parts(body) {
            let (at, name) = (
                self.at(member),
                self.text_of(member, "name").unwrap_or_default(),
            );
            let value = match self.field(member, "value") {
                _ if body.has_error() => at.with(Kind::Unknown),
                Some(value) => ((base, offset) = (at.name(name), 0), value).1,
                None => at.binary(Op::Add, base.clone(), at.int(offset)),
            };
            offset += 1;
            self.program.add_global(Variable {
                owner: owner.clone(),
                storage: Storage::Enum(self.at(node)),
                ..Variable::new(at, name, Type::Int(Width::INT), Some(value))
            });
        }
        self.program
            .aliases
            .extend(name.map(|name| (name, ty.clone())));
        ty
    }

    fn class(&mut self, node: Node<'t>) -> Type {
        let name = match node.child_by_field_name("name").map(|it| self.ty(it)) {
            Some(Type::Named(name)) => name,
            _ => format!("struct at {:?}", self.at(node)).into(),
        };
        if let Some(body) = node.child_by_field_name("body") {
            let mut class = Class {
                at: self.at(node),
                ..Class::default()
            };
            let clauses = parts(node)
                .into_iter()
                .filter(|it| it.kind() == "base_class_clause");
            for base in clauses.flat_map(parts) {
                if let Type::Named(base) = self.ty(base) {
                    class.bases.push(base);
                }
            }
            let outer = self.owner.replace(name.clone());
            parts(body)
                .into_iter()
                .for_each(|it| self.item(it, Some(&mut class)));
            self.owner = outer;
            // If a field was not read, the others' positions are not known either.
            let lost_field = parts(body)
                .iter()
                .any(|it| it.has_error() && it.kind() != "function_definition");
            class.is_union =
                node.kind() == "union_specifier" || lost_field && node.kind() == "struct_specifier";
            self.program.classes.insert(name.clone(), class);
        }
        Type::Named(name)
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
