//! Lowers C's types, enums and classes.

use super::lowering::Lowering;
use crate::input::code::ir::{Kind, Name, Op, Storage, Type, Variable, Width};
use crate::input::code::program::Class;
use crate::input::code::syntax::{Lower, child, fields, has_token, of_kind, parts, parts_of};
use std::rc::Rc;
use tree_sitter::Node;

impl<'t> Lowering<'t> {
    /// `None` if the node declares no type.
    pub(crate) fn type_declaration(&mut self, node: Node<'t>) -> Option<()> {
        match node.kind() {
            "type_definition" => {
                let base = self.base_type(node);
                for declarator in fields(node, "declarator") {
                    let (alias, _) = self.declarator(declarator, base.clone());
                    self.program.aliases.insert(alias.name, alias.ty);
                }
            }
            "alias_declaration" => {
                let ty = self.described_type(child(node, "type")?);
                let name = self.text_of(node, "name")?.into();
                self.program.aliases.insert(name, ty);
            }
            "struct_specifier" | "class_specifier" | "union_specifier" | "enum_specifier" => {
                drop(self.ty(node))
            }
            "using_declaration" | "static_assert_declaration" => {}
            _ => return None,
        }
        Some(())
    }

    pub(crate) fn base_type(&mut self, node: Node<'t>) -> Type {
        child(node, "type").map_or(Type::Any, |it| self.ty(it))
    }

    /// The type in a cast or a `sizeof`.
    pub(crate) fn described_type(&mut self, node: Node<'t>) -> Type {
        let base = self.base_type(node);
        match child(node, "declarator") {
            Some(declarator) => self.declarator(declarator, base).0.ty,
            None => base,
        }
    }

    pub(crate) fn ty(&mut self, node: Node<'t>) -> Type {
        let text = self.text(node);
        match node.kind() {
            "type_descriptor" => self.described_type(node),
            "primitive_type" if matches!(text, "float" | "double") => Type::Float,
            "primitive_type" => Width::named(text).map_or(Type::Any, Type::Int),
            "sized_type_specifier" if text.contains("double") => Type::Float,
            "sized_type_specifier" => {
                let sizes = [("char", 8), ("short", 16), ("long long", 64)];
                let size = sizes.iter().find(|(word, _)| text.contains(word));
                let bits = size.map_or(32, |(_, bits)| *bits);
                Type::Int(Width::new(bits, !text.contains("unsigned")))
            }
            "type_identifier" => self.named_type(text),
            "qualified_identifier" => child(node, "name").map_or(Type::Any, |it| self.ty(it)),
            "template_type" => {
                let name = self.text_of(node, "name").unwrap_or_default();
                match (name, &parts_of(node, "arguments")[..]) {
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

    pub(crate) fn named_type(&self, name: &str) -> Type {
        let is_own = self.program.aliases.contains_key(name) || self.program.defines(name);
        let width = Width::named(name).filter(|_| !is_own);
        width.map_or(Type::Named(name.into()), Type::Int)
    }

    fn enumeration(&mut self, node: Node<'t>) -> Type {
        let name = self.text_of(node, "name").map(Name::from);
        let ty = child(node, "base").map_or(Type::Int(Width::INT), |it| self.ty(it));
        let Some(body) = child(node, "body") else {
            return ty;
        };
        let is_scoped = has_token(node, "class") || has_token(node, "struct");
        let owner = if is_scoped { &name } else { &self.owner }.clone();
        let (mut base, mut offset) = (self.at(node).int(0), 0);
        for member in parts(body) {
            let (at, name) = (self.at(member), self.text_of(member, "name").unwrap_or(""));
            let mut value = at.binary(Op::Add, base.clone(), at.int(offset));
            if let Some(own) = self.field(member, "value") {
                (value, base, offset) = (own, at.name(name), 0);
            }
            if body.has_error() {
                value.kind = Kind::Unknown;
            }
            offset += 1;
            let constant = Variable::new(at, name, Type::Int(Width::INT), Some(value));
            let constant = constant.stored(Storage::Enum(self.at(node)));
            self.program.add_global(constant.owned_by(owner.clone()));
        }
        let alias = name.map(|name| (name, ty.clone()));
        self.program.aliases.extend(alias);
        ty
    }

    fn class(&mut self, node: Node<'t>) -> Type {
        let name = match child(node, "name").map(|it| self.ty(it)) {
            Some(Type::Named(name)) => name,
            _ => format!("struct at {:?}", self.at(node)).into(),
        };
        if let Some(body) = child(node, "body") {
            let mut class = Class {
                at: self.at(node),
                ..Class::default()
            };
            for base in of_kind(node, "base_class_clause")
                .into_iter()
                .flat_map(parts)
            {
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
            let is_lost =
                |part: &Node<'t>| part.has_error() && part.kind() != "function_definition";
            let lost_field = parts(body).iter().any(is_lost);
            class.is_union =
                node.kind() == "union_specifier" || lost_field && node.kind() == "struct_specifier";
            self.program.classes.insert(name.clone(), class);
        }
        Type::Named(name)
    }
}
