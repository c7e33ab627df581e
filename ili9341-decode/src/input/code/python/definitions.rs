//! Lowers Python's imports and functions.

use super::Python;
use crate::input::code::ir::{At, Expr, Kind, Storage, Type, Variable};
use crate::input::code::program::Function;
use crate::input::code::syntax::{Lower, child, fields, of_kind, parts_of};
use tree_sitter::Node;

impl<'t> Python<'t> {
    pub(crate) fn import(&mut self, node: Node<'t>) -> Kind {
        let (at, from) = (self.at(node), self.text_of(node, "module_name"));
        let last = |path: &'t str| path.rsplit('.').next().unwrap_or_default();
        let paths = from.map(|it| [last(it).into(), it.trim_matches('.').replace('.', "/")]);
        self.imports.extend(paths.into_iter().flatten());
        let mut statements = Vec::new();
        for item in fields(node, "name") {
            let name = last(self.text_of(item, "name").unwrap_or(self.text(item)));
            self.imports.push(name.to_owned());
            if let Some(alias) = self.text_of(item, "alias").filter(|it| *it != name) {
                self.declare(at, alias);
                statements.push(at.assign(alias, at.name(name)));
            }
        }
        Kind::Sequence(statements)
    }

    pub(crate) fn definition(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, function) = (self.at(node), child(node, "definition").unwrap_or(node));
        if function.kind() == "class_definition" {
            return self.lower(function);
        }
        let name = self.text_of(function, "name")?;
        if !self.scopes.is_empty() {
            self.declare(at, name);
            let closure = Kind::Closure(self.function(function, "", false)?);
            return Some(at.assign(name, at.with(closure)));
        }
        let decorators = of_kind(node, "decorator");
        let texts: Vec<_> = decorators.iter().map(|it| self.text(*it).trim()).collect();
        let has = |ending| texts.iter().any(|text| text.ends_with(ending));
        // The interpreter finds a property's two halves by these marks.
        let name = match (has("@property"), has(".setter")) {
            (true, _) => format!("{name}?"),
            (_, true) => format!("{name}="),
            _ => name.to_owned(),
        };
        let is_method = self.class.is_some() && !has("@staticmethod");
        self.function(function, &name, is_method).map(|_| at.null())
    }

    pub(crate) fn function(&mut self, node: Node<'t>, name: &str, bound: bool) -> Option<usize> {
        let (at, mut parameters) = (self.at(node), Vec::new());
        for parameter in parts_of(node, "parameters") {
            let text = self.text(parameter);
            let bare = text.trim_start_matches('*');
            let name = bare.split([':', '=']).next()?.trim();
            let mut variable = Variable::new(at, name, Type::Any, self.field(parameter, "value"));
            match text.len() - bare.len() {
                0 if name != "/" => {}
                1 if !name.is_empty() => variable.storage = Storage::Rest,
                2 => variable.value = Some(at.call("{}", [])),
                _ => continue,
            }
            parameters.push(variable);
        }
        self.scopes.push((Vec::new(), Vec::new()));
        let mut body = self.field_or_null(node, "body");
        let (mut locals, global) = self.scopes.pop()?;
        if node.kind() == "lambda" {
            body = at.with(Kind::Return(body.into()));
        }
        locals
            .retain(|name| !global.contains(name) && parameters.iter().all(|it| it.name != *name));
        let locals = locals.iter().map(|name| at.declare(name, Type::Any, None));
        let body = at.with(Kind::Sequence(locals.chain([body]).collect()));
        let head = Variable::new(at, name, Type::Any, None).owned_by(self.class.clone());
        let mut function = Function::new(head, parameters, Some(body));
        function.has_receiver = bound;
        Some(self.program.add_function(function))
    }

    /// Notes that the function or module that is being read assigns to `name`.
    pub(crate) fn declare(&mut self, at: At, name: &str) {
        let Some((assigned, _)) = self.scopes.last_mut() else {
            let global = Variable::new(at, name, Type::Any, None);
            return self.program.add_global(global);
        };
        if assigned.len() <= 1000 && assigned.iter().all(|known| &**known != name) {
            assigned.push(name.into());
        }
    }
}
