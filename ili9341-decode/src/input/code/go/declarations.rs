//! Lowers Go's variables, types and functions.

use super::Go;
use crate::input::code::{
    ir::{Expr, Kind, Name, Storage, Type, Variable, Width},
    program::{Class, Function},
    syntax::{Lower, fields, has_token, parts},
};
use std::rc::Rc;
use tree_sitter::Node;

impl<'t> Go<'t> {
    pub(super) fn variables(&mut self, node: Node<'t>) -> Option<Expr> {
        let specs = parts(node).into_iter().flat_map(|it| {
            if it.kind() == "var_spec_list" {
                parts(it)
            } else {
                vec![it]
            }
        });
        let (mut locals, mut pattern) = (Vec::new(), node);
        for (iota, spec) in (0..).zip(specs) {
            // A constant without a value repeats the one before it.
            if spec.kind() == "var_spec" || spec.child_by_field_name("value").is_some() {
                pattern = spec;
            }
            self.iota = iota;
            let values = pattern.child_by_field_name("value").map(parts);
            for (index, name) in fields(spec, "name").into_iter().enumerate() {
                let at = self.at(name);
                let value = values.as_ref().map(|all| {
                    all.get(index)
                        .map_or(at.with(Kind::Unknown), |it| self.expr(*it))
                });
                let variable = Variable::new(
                    at,
                    self.text(name),
                    self.ty(pattern.child_by_field_name("type")),
                    value,
                );
                let counts = self
                    .text_of(pattern, "value")
                    .is_some_and(|it| it.contains("iota"));
                let storage = if counts {
                    Storage::Enum(self.at(node))
                } else {
                    Storage::Static
                };
                match self.is_in_function {
                    true => locals.push(at.with(Kind::Let(variable.into()))),
                    false => self.program.add_global(Variable {
                        storage,
                        ..variable
                    }),
                }
            }
        }
        Some(self.at(node).with(if locals.is_empty() {
            Kind::Null
        } else {
            Kind::Sequence(locals)
        }))
    }

    pub(super) fn ty(&mut self, node: Option<Node<'t>>) -> Type {
        let Some(node) = node else { return Type::Any };
        match (node.kind(), self.text(node)) {
            (_, "int" | "uint") => Type::Int(Width::ANY),
            ("type_identifier", name) => Width::named(name)
                .filter(|_| !name.starts_with(char::is_uppercase))
                .map_or(Type::Named(name.into()), Type::Int),
            ("pointer_type", _) => Type::Pointer(self.ty(parts(node).pop()).into()),
            ("slice_type" | "array_type" | "implicit_length_array_type", _) => Type::Array(
                self.ty(node.child_by_field_name("element")).into(),
                self.field(node, "length").map(Rc::new),
            ),
            ("struct_type", _) => self.class(node, format!("struct at {:?}", self.at(node)).into()),
            _ => Type::Any,
        }
    }

    pub(super) fn class(&mut self, node: Node<'t>, name: Name) -> Type {
        let mut class = Class {
            at: self.at(node),
            ..Class::default()
        };
        for field in parts(node).into_iter().flat_map(parts) {
            let (ty, names) = (
                self.ty(field.child_by_field_name("type")),
                fields(field, "name"),
            );
            if let (Type::Named(base), []) = (&ty, &names[..]) {
                class.bases.push(base.clone());
            }
            class.fields.extend(
                names
                    .into_iter()
                    .map(|it| Variable::new(self.at(it), self.text(it), ty.clone(), None)),
            );
        }
        self.program.classes.insert(name.clone(), class);
        Type::Named(name)
    }

    pub(super) fn function(&mut self, node: Node<'t>) -> Option<usize> {
        let (at, receiver) = (self.at(node), node.child_by_field_name("receiver"));
        let mut parameters = Vec::new();
        for group in receiver
            .into_iter()
            .chain(node.child_by_field_name("parameters"))
            .flat_map(parts)
        {
            let ty = self.ty(group.child_by_field_name("type"));
            let storage = if has_token(group, "...") {
                Storage::Rest
            } else {
                Storage::Plain
            };
            let mut names: Vec<_> = fields(group, "name")
                .into_iter()
                .map(|it| self.text(it))
                .collect();
            names.resize(names.len().max(1), "");
            parameters.extend(names.into_iter().map(|it| Variable {
                storage,
                ..Variable::new(at, it, ty.clone(), None)
            }));
        }
        let owner = receiver.and_then(|it| self.text_of(*parts(it).first()?, "type"));
        let owner = owner
            .and_then(|it| it.trim_start_matches('*').split('[').next())
            .map(Name::from);
        if let Some(owner) = owner
            .as_ref()
            .filter(|it| !self.program.aliases.contains_key(*it))
        {
            self.program.classes.entry(owner.clone()).or_insert(Class {
                at,
                ..Class::default()
            });
        }
        let outer = std::mem::replace(&mut self.is_in_function, true);
        let body = self.field(node, "body");
        self.is_in_function = outer;
        let name = self.text_of(node, "name").unwrap_or_default().into();
        let returns = self.ty(node.child_by_field_name("result"));
        Some(self.program.add_function(Function {
            at,
            name,
            has_receiver: owner.is_some(),
            owner,
            parameters,
            returns,
            body,
        }))
    }
}
