//! Lowers C's types, enums and classes.

use super::lowering::Lowering;
use crate::input::code::{
    ir::{Kind, Name, Op, Storage, Type, Variable, Width},
    program::Class,
    syntax::{Lower, fields, has_token, parts},
};
use std::rc::Rc;
use tree_sitter::Node;

impl<'t> Lowering<'t> {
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
}
