//! Lowers Rust's items and types.

use super::Rust;
use crate::input::code::{
    ir::{Kind, Name, Op, Storage, Type, Variable, Width},
    program::{Class, Function},
    syntax::{Lower, parts},
};
use std::rc::Rc;
use tree_sitter::Node;

impl<'t> Rust<'t> {
    pub(super) fn item(&mut self, node: Node<'t>) -> Option<()> {
        let (at, name) = (
            self.at(node),
            self.text_of(node, "name").unwrap_or_default(),
        );
        match node.kind() {
            "function_item" => drop(self.function(node, name)?),
            "const_item" | "static_item" => {
                let (ty, value) = (
                    self.ty(node.child_by_field_name("type")),
                    self.field(node, "value"),
                );
                self.program.add_global(Variable {
                    owner: self.owner.clone(),
                    ..Variable::new(at, name, ty, value)
                });
            }
            "struct_item" => self.class(node),
            "enum_item" => {
                let (mut base, mut offset) = (at.int(0), 0);
                for variant in parts(node.child_by_field_name("body")?)
                    .into_iter()
                    .filter(|it| it.kind() == "enum_variant")
                {
                    let (place, member) = (self.at(variant), self.text_of(variant, "name")?);
                    if let Some(value) = self.field(variant, "value") {
                        (base, offset) = (value, 0);
                    }
                    let value = place.binary(Op::Add, base.clone(), place.int(offset));
                    offset += 1;
                    match variant.child_by_field_name("body") {
                        Some(_) => self.class(variant),
                        None => self.program.add_global(Variable {
                            owner: Some(name.into()),
                            storage: Storage::Enum(at),
                            ..Variable::new(place, member, Type::Any, Some(value))
                        }),
                    }
                }
                self.program.aliases.insert(name.into(), Type::Any);
            }
            "impl_item" | "trait_item" | "mod_item" => {
                let owner = node
                    .child_by_field_name("type")
                    .map_or(name.into(), |it| self.type_name(it));
                let base = node
                    .child_by_field_name("trait")
                    .map(|it| self.type_name(it));
                if node.kind() != "mod_item" && !self.program.aliases.contains_key(&owner) {
                    self.program
                        .classes
                        .entry(owner.clone())
                        .or_insert(Class {
                            at,
                            ..Class::default()
                        })
                        .bases
                        .extend(base);
                }
                let outer = self.owner.replace(owner);
                let rest = node
                    .child_by_field_name("body")
                    .map(|it| self.statements(it))
                    .unwrap_or_default();
                self.program.unparsed.extend(
                    rest.iter()
                        .filter(|it| it.at.file == 0 && !matches!(it.kind, Kind::Null))
                        .map(|it| it.at),
                );
                self.owner = outer;
            }
            kind if kind.ends_with("_item")
                || matches!(
                    kind,
                    "use_declaration"
                        | "extern_crate_declaration"
                        | "macro_definition"
                        | "associated_type"
                ) =>
            {
                // Between the elements of an array, `#[cfg]` would change what follows.
                (kind != "attribute_item").then_some(())?;
            }
            _ => return None,
        }
        Some(())
    }

    fn class(&mut self, node: Node<'t>) {
        let (at, mut fields) = (self.at(node), Vec::new());
        let body = node.child_by_field_name("body");
        for field in body
            .map(parts)
            .unwrap_or_default()
            .into_iter()
            .filter(|it| !matches!(it.kind(), "attribute_item" | "visibility_modifier"))
        {
            let name = self
                .text_of(field, "name")
                .filter(|_| field.kind() == "field_declaration")
                .map_or(fields.len().to_string(), str::to_owned);
            let ty = self.ty(field.child_by_field_name("type").or(Some(field)));
            fields.push(Variable::new(at, name, ty, None));
        }
        let name = self.text_of(node, "name").unwrap_or_default();
        let class = self.program.classes.entry(name.into()).or_default();
        (class.at, class.fields) = (at, fields);
    }

    pub(super) fn function(&mut self, node: Node<'t>, name: &str) -> Option<usize> {
        let (at, mut parameters) = (self.at(node), Vec::new());
        for parameter in parts(node.child_by_field_name("parameters")?) {
            let name = self
                .text_of(parameter, "pattern")
                .unwrap_or(self.text(parameter));
            let ty = self.ty(parameter.child_by_field_name("type"));
            parameters.push(Variable::new(at, name.rsplit([' ', '&']).next()?, ty, None));
        }
        let function = Function {
            at,
            name: name.into(),
            owner: self.owner.clone(),
            has_receiver: parameters.first().is_some_and(|it| &*it.name == "self"),
            parameters,
            returns: self.ty(node.child_by_field_name("return_type")),
            body: self.field(node, "body"),
        };
        Some(self.program.add_function(function))
    }

    /// The last name of a path, without its generics.
    pub(super) fn type_name(&self, node: Node<'t>) -> Name {
        let path = self.text(node).split('<').next().unwrap_or_default();
        let name = path
            .trim_end_matches(':')
            .rsplit([':', ' ', '&'])
            .next()
            .unwrap_or_default();
        self.owner
            .clone()
            .filter(|_| name == "Self")
            .unwrap_or(name.into())
    }

    pub(super) fn ty(&mut self, node: Option<Node<'t>>) -> Type {
        let Some(node) = node else { return Type::Any };
        match node.kind() {
            "primitive_type" => Width::named(self.text(node)).map_or(Type::Any, Type::Int),
            "reference_type" => Type::Pointer(self.ty(node.child_by_field_name("type")).into()),
            "array_type" => Type::Array(
                self.ty(node.child_by_field_name("element")).into(),
                self.field(node, "length").map(Rc::new),
            ),
            "type_identifier" | "scoped_type_identifier" | "generic_type" => {
                Type::Named(self.type_name(node))
            }
            _ => Type::Any,
        }
    }
}
