//! Lowers C's variables and functions.

use std::rc::Rc;

use tree_sitter::Node;

use super::lowering::Lowering;
use crate::input::code::ir::{Expr, Item, Kind, Name, Storage, Type, Variable, Width};
use crate::input::code::meaning::Meaning;
use crate::input::code::program::{Class, Function};
use crate::input::code::syntax::{Lower, child, fields, has_token, is_broken, of_kind, parts};

impl<'t> Lowering<'t> {
    /// Reads what is in a file or a namespace.
    pub(crate) fn items(&mut self, node: Node<'t>) {
        if node.is_error() {
            self.refuse(node);
        }
        for item in parts(node) {
            self.item(item, None);
        }
    }

    /// Remembers text that the grammar refused, if init code may hide in it.
    fn refuse(&mut self, node: Node<'t>) {
        let mut tokens = self.tokens_of(node).iter().filter(|it| it.at.file == 0);
        let sends = |name: &str| Meaning::of(name).sends();
        let hint = tokens.find(|it| it.text.starts_with("0x") || it.is_name() && sends(&it.text));
        self.program.unparsed.extend(hint.map(|it| it.at));
    }

    pub(crate) fn item(&mut self, node: Node<'t>, class: Option<&mut Class>) {
        let body = child(node, "body");
        match node.kind() {
            "namespace_definition" => {
                let name = self.text_of(node, "name").map(Name::from);
                let outer = std::mem::replace(&mut self.owner, name);
                body.into_iter().for_each(|it| self.items(it));
                self.owner = outer;
            }
            "declaration_list" => self.items(node),
            "linkage_specification" => body.into_iter().for_each(|it| self.item(it, None)),
            "template_declaration" => {
                if let Some(inner) = parts(node).pop() {
                    self.item(inner, class);
                }
            }
            "function_definition" => self.function(node).unwrap_or_else(|| self.refuse(node)),
            "declaration" | "field_declaration" => {
                let variables = self.variables(node);
                match class.filter(|_| !self.has_specifier(node, "static")) {
                    Some(class) => class.fields.extend(variables),
                    None => variables.into_iter().for_each(|it| self.global(node, it)),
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

    fn global(&mut self, node: Node<'t>, mut variable: Variable) {
        if !self.has_specifier(node, "extern") && !self.has_specifier(node, "volatile") {
            variable.storage = Storage::Static;
        }
        variable.owner = variable.owner.or(self.owner.clone());
        // Among pasted statements, a variable takes its value where it stands.
        if !self.program.top.is_empty() {
            self.program.top.push(variable.at.name(&variable.name));
        }
        self.program.add_global(variable);
    }

    pub(crate) fn has_specifier(&self, node: Node<'t>, word: &str) -> bool {
        parts(node).into_iter().any(|it| self.text(it) == word)
    }

    /// What a declarator makes of the type before it, and its parameters if it declares a function.
    pub(crate) fn declarator(
        &mut self,
        mut node: Node<'t>,
        ty: Type,
    ) -> (Variable, Option<Node<'t>>) {
        let mut variable = Variable::new(self.at(node), "", ty, None);
        let mut parameters = None;
        loop {
            let mut inner = child(node, "declarator");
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
                "function_declarator" => parameters = child(node, "parameters"),
                "init_declarator" => {}
                "qualified_identifier" => {
                    let scope = child(node, "scope");
                    let scope = scope.map(|it| child(it, "name").unwrap_or(it));
                    variable.owner = scope.map(|it| self.text(it).into());
                    inner = child(node, "name");
                }
                _ => (variable.name, variable.at) = (self.text(node).into(), self.at(node)),
            }
            let Some(inner) = inner else {
                return (variable, parameters);
            };
            node = inner;
        }
    }

    /// The variables of a declaration. Its prototypes go straight into the program.
    pub(crate) fn variables(&mut self, node: Node<'t>) -> Vec<Variable> {
        let (base, mut found) = (self.base_type(node), Vec::new());
        for declarator in fields(node, "declarator") {
            let (mut variable, parameters) = self.declarator(declarator, base.clone());
            let at = variable.at;
            let construct = |items: Vec<Item>| match &base {
                Type::Named(class) => Some(at.with(Kind::Call(at.name(class).into(), items))),
                _ => items.into_iter().next().map(|it| it.value),
            };
            let next = declarator.next_named_sibling();
            let default = next.filter(|it| fields(node, "default_value").contains(it));
            let value = child(declarator, "value").or(child(node, "value"));
            let is_class = matches!(base, Type::Named(_));
            variable.value = match (parameters, value.or(default)) {
                // `Display tft(CS, DC);` looks like a prototype.
                (Some(list), _) if is_class && self.is_argument_list(list) => {
                    let names = parts(list).into_iter().map(|it| at.name(self.text(it)));
                    construct(names.map(Item::from).collect())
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
                let bits = self.text(clause).trim_matches([':', ' ']).parse().ok();
                variable.ty = match (self.program.resolve(&variable.ty), bits) {
                    (Type::Int(width), Some(bits @ 2..64)) => Type::Int(Width { bits, ..*width }),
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
        let (head, parameters) = self.declarator(child(node, "declarator")?, base);
        let Some(body) = child(node, "body") else {
            return Some(());
        };
        let (at, mut statements) = (self.at(node), Vec::new());
        let lists = of_kind(node, "field_initializer_list");
        for initializer in lists.into_iter().flat_map(parts) {
            let [name, values] = parts(initializer)[..] else {
                continue;
            };
            let mut items = vec![at.with(Kind::Text(self.first_word(name))).into()];
            items.extend(self.items_of(values));
            statements.push(at.with(Kind::Call(at.name("__initialize").into(), items)));
        }
        statements.push(self.expr(body));
        let body = match statements.len() {
            1 => statements.pop()?,
            _ => at.with(Kind::Block(statements)),
        };
        self.add_function(head, Some(parameters?), Some(body));
        Some(())
    }

    pub(crate) fn add_function(
        &mut self,
        head: Variable,
        list: Option<Node<'t>>,
        body: Option<Expr>,
    ) -> usize {
        let mut parameters = Vec::new();
        for node in list.map(parts).unwrap_or_default() {
            let base = self.base_type(node);
            let declarator = child(node, "declarator");
            let mut parameter = match declarator {
                Some(declarator) => self.declarator(declarator, base).0,
                None if self.text(node) == "void" => continue,
                None => Variable::new(head.at, "", base, None),
            };
            if let Type::Array(element, _) = &parameter.ty
                && declarator.is_some_and(|it| it.kind().ends_with("array_declarator"))
            {
                parameter.ty = Type::Pointer(element.clone());
            }
            if node.kind() == "variadic_parameter_declaration" {
                let last = self.tokens_of(node).last();
                parameter.name = last.map_or(parameter.name, |token| token.text.clone());
                (parameter.storage, parameter.ty) = (Storage::Rest, Type::Any);
            }
            parameter.value = self.field(node, "default_value");
            parameters.push(parameter);
        }
        if list.is_some_and(|it| has_token(it, "...")) {
            let rest = Variable::new(head.at, "...", Type::Any, None);
            parameters.push(rest.stored(Storage::Rest));
        }
        let mut function = Function::new(head, parameters, body);
        function.owner = function.owner.or(self.owner.clone());
        self.program.add_function(function)
    }
}
