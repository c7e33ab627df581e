//! Lowers Rust's items and types.

use std::rc::Rc;

use tree_sitter::Node;

use super::Rust;
use crate::input::code::ir::{Kind, Name, Op, Storage, Type, Variable, Width};
use crate::input::code::program::Function;
use crate::input::code::syntax::{Lower, child, of_kind, parts, parts_of};

impl<'t> Rust<'t> {
    pub(crate) fn item(&mut self, node: Node<'t>) -> Option<()> {
        let at = self.at(node);
        let name = self.text_of(node, "name").unwrap_or_default();
        match node.kind() {
            "function_item" => _ = self.function(node, name)?,
            "const_item" | "static_item" => {
                let global = Variable::new(at, name, self.type_of(node), self.field(node, "value"));
                self.program.add_global(global.owned_by(self.owner.clone()));
            }
            "struct_item" => self.class(node),
            "enum_item" => {
                let (mut base, mut offset) = (at.int(0), 0);
                for variant in of_kind(child(node, "body")?, "enum_variant") {
                    let (place, member) = (self.at(variant), self.text_of(variant, "name")?);
                    if let Some(value) = self.field(variant, "value") {
                        (base, offset) = (value, 0);
                    }
                    let value = place.binary(Op::Add, base.clone(), place.int(offset));
                    let constant = Variable::new(place, member, Type::Any, Some(value));
                    let constant = constant.owned_by(Some(name.into()));
                    offset += 1;
                    match child(variant, "body") {
                        Some(_) => self.class(variant),
                        None => self.program.add_global(constant.stored(Storage::Enum(at))),
                    }
                }
                self.program.aliases.insert(name.into(), Type::Any);
            }
            "impl_item" | "trait_item" | "mod_item" => {
                let owner = child(node, "type").map_or(name.into(), |ty| self.type_name(ty));
                let base = child(node, "trait").map(|base| self.type_name(base));
                if node.kind() != "mod_item" && !self.program.aliases.contains_key(&owner) {
                    self.program.class(&owner, at).bases.extend(base);
                }
                let outer = self.owner.replace(owner);
                let mut rest = child(node, "body").map_or(Vec::new(), |body| self.statements(body));
                rest.retain(|it| it.at.file == 0 && !matches!(it.kind, Kind::Null));
                self.program.unparsed.extend(rest.iter().map(|it| it.at));
                self.owner = outer;
            }
            // Between the elements of an array, `#[cfg]` would change what follows.
            "attribute_item" => return None,
            "use_declaration" | "extern_crate_declaration" => {}
            "macro_definition" | "associated_type" => {}
            kind => return kind.ends_with("_item").then_some(()),
        }
        Some(())
    }

    fn class(&mut self, node: Node<'t>) {
        let (at, mut fields) = (self.at(node), Vec::new());
        for field in parts_of(node, "body") {
            let name = match field.kind() {
                "attribute_item" | "visibility_modifier" => continue,
                "field_declaration" => self.text_of(field, "name").unwrap_or_default().into(),
                _ => fields.len().to_string(),
            };
            let ty = self.ty(child(field, "type").or(Some(field)));
            fields.push(Variable::new(at, name, ty, None));
        }
        let name = self.text_of(node, "name").unwrap_or_default();
        self.program.class(&name.into(), at).fields = fields;
    }

    pub(crate) fn function(&mut self, node: Node<'t>, name: &str) -> Option<usize> {
        let (at, mut parameters) = (self.at(node), Vec::new());
        for parameter in parts(child(node, "parameters")?) {
            let pattern = self.text(child(parameter, "pattern").unwrap_or(parameter));
            let name = pattern.rsplit([' ', '&']).next()?;
            parameters.push(Variable::new(at, name, self.type_of(parameter), None));
        }
        let head = Variable::new(at, name, self.ty(child(node, "return_type")), None);
        let head = head.owned_by(self.owner.clone());
        let mut function = Function::new(head, parameters, self.field(node, "body"));
        function.has_receiver = function.parameters.iter().any(|it| &*it.name == "self");
        Some(self.program.add_function(function))
    }

    /// The last name of a path, without its generics.
    pub(crate) fn type_name(&self, node: Node<'t>) -> Name {
        let path = self.text(node).split('<').next().unwrap_or_default();
        let mut names = path.trim_end_matches(':').rsplit([':', ' ', '&']);
        match (names.next().unwrap_or_default(), &self.owner) {
            ("Self", Some(owner)) => owner.clone(),
            (name, _) => name.into(),
        }
    }

    pub(crate) fn type_of(&mut self, node: Node<'t>) -> Type {
        self.ty(child(node, "type"))
    }

    pub(crate) fn ty(&mut self, node: Option<Node<'t>>) -> Type {
        let Some(node) = node else { return Type::Any };
        match node.kind() {
            "primitive_type" => Width::named(self.text(node)).map_or(Type::Any, Type::Int),
            "reference_type" => Type::Pointer(self.type_of(node).into()),
            "array_type" => {
                let length = self.field(node, "length").map(Rc::new);
                Type::Array(self.ty(child(node, "element")).into(), length)
            }
            "type_identifier" | "scoped_type_identifier" | "generic_type" => {
                Type::Named(self.type_name(node))
            }
            _ => Type::Any,
        }
    }
}
