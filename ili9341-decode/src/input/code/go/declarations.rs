//! Lowers Go's variables, types and functions.

use std::rc::Rc;

use tree_sitter::Node;

use super::Go;
use crate::input::code::ir::{Kind, Name, Storage, Type, Variable, Width};
use crate::input::code::program::Function;
use crate::input::code::syntax::{Lower, child, fields, has_token, parts, parts_of};

impl<'t> Go<'t> {
    pub(crate) fn variables(&mut self, node: Node<'t>) -> Kind {
        let specs = parts(node).into_iter().flat_map(|part| match part.kind() {
            "var_spec_list" => parts(part),
            _ => vec![part],
        });
        let (mut locals, mut pattern) = (Vec::new(), node);
        for (iota, spec) in (0..).zip(specs) {
            // A constant without a value repeats the one before it.
            if spec.kind() == "var_spec" || child(spec, "value").is_some() {
                pattern = spec;
            }
            self.iota = iota;
            let storage = match self.text_of(pattern, "value") {
                Some(value) if value.contains("iota") => Storage::Enum(self.at(node)),
                _ => Storage::Static,
            };
            let values = parts_of(pattern, "value");
            for (index, name) in fields(spec, "name").into_iter().enumerate() {
                let at = self.at(name);
                let value = values.get(index).map(|value| self.expr(*value));
                let value = value.or(values.first().map(|_| at.with(Kind::Unknown)));
                let variable = Variable::new(at, self.text(name), self.type_of(pattern), value);
                match self.is_in_function {
                    true => locals.push(at.with(Kind::Let(variable.into()))),
                    false => self.program.add_global(variable.stored(storage)),
                }
            }
        }
        match locals.is_empty() {
            true => Kind::Null,
            false => Kind::Sequence(locals),
        }
    }

    pub(crate) fn type_of(&mut self, node: Node<'t>) -> Type {
        self.ty(child(node, "type"))
    }

    fn ty(&mut self, node: Option<Node<'t>>) -> Type {
        let Some(node) = node else { return Type::Any };
        match (node.kind(), self.text(node)) {
            (_, "int" | "uint") => Type::Int(Width::ANY),
            ("type_identifier", name) => match Width::named(name) {
                Some(width) if !name.starts_with(char::is_uppercase) => Type::Int(width),
                _ => Type::Named(name.into()),
            },
            ("pointer_type", _) => Type::Pointer(self.ty(parts(node).pop()).into()),
            ("slice_type" | "array_type" | "implicit_length_array_type", _) => {
                let length = self.field(node, "length").map(Rc::new);
                Type::Array(self.ty(child(node, "element")).into(), length)
            }
            ("struct_type", _) => self.class(node, format!("struct at {:?}", self.at(node)).into()),
            _ => Type::Any,
        }
    }

    pub(crate) fn class(&mut self, node: Node<'t>, name: Name) -> Type {
        let (mut bases, mut members) = (Vec::new(), Vec::new());
        for field in parts(node).into_iter().flat_map(parts) {
            let (ty, names) = (self.type_of(field), fields(field, "name"));
            if let (Type::Named(base), []) = (&ty, &names[..]) {
                bases.push(base.clone());
            }
            let member = |name| Variable::new(self.at(name), self.text(name), ty.clone(), None);
            members.extend(names.into_iter().map(member));
        }
        let class = self.program.class(&name, self.at(node));
        (class.bases, class.fields) = (bases, members);
        Type::Named(name)
    }

    pub(crate) fn function(&mut self, node: Node<'t>) -> Option<usize> {
        let (at, receiver) = (self.at(node), parts_of(node, "receiver"));
        let mut parameters = Vec::new();
        for group in [&receiver[..], &parts_of(node, "parameters")].concat() {
            let (ty, names) = (self.type_of(group), fields(group, "name"));
            let is_rest = has_token(group, "...");
            let storage = if is_rest {
                Storage::Rest
            } else {
                Storage::Plain
            };
            for index in 0..names.len().max(1) {
                let name = names.get(index).map_or("", |name| self.text(*name));
                parameters.push(Variable::new(at, name, ty.clone(), None).stored(storage));
            }
        }
        let ty = receiver.first().and_then(|it| self.text_of(*it, "type"));
        let owner = ty.and_then(|ty| ty.trim_start_matches('*').split('[').next());
        let owner = owner.map(Name::from);
        if let Some(class) = &owner
            && !self.program.aliases.contains_key(class)
        {
            self.program.class(class, at);
        }
        let outer = std::mem::replace(&mut self.is_in_function, true);
        let body = self.field(node, "body");
        self.is_in_function = outer;
        let name = self.text_of(node, "name").unwrap_or_default();
        let head = Variable::new(at, name, self.ty(child(node, "result")), None);
        let mut function = Function::new(head.owned_by(owner), parameters, body);
        function.has_receiver = function.owner.is_some();
        Some(self.program.add_function(function))
    }
}
