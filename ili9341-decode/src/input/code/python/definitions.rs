//! Lowers Python's imports and functions.

use super::Python;
use crate::input::code::{
    ir::{At, Expr, Kind, Name, Storage, Type, Variable},
    program::Function,
    syntax::{Lower, fields, parts},
};
use tree_sitter::Node;

impl<'t> Python<'t> {
    pub(super) fn import(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, from) = (self.at(node), self.text_of(node, "module_name"));
        let last = |path: &'t str| path.rsplit('.').next().unwrap_or_default();
        self.imports.extend(from.map(|it| last(it).to_owned()));
        let mut statements = Vec::new();
        for item in fields(node, "name") {
            let name = last(self.text_of(item, "name").unwrap_or(self.text(item)));
            self.imports.push(name.to_owned());
            if let Some(alias) = self.text_of(item, "alias").filter(|it| *it != name) {
                self.declare(at, alias);
                statements.push(at.with(Kind::Assign(
                    at.name(alias).into(),
                    None,
                    at.name(name).into(),
                )));
            }
        }
        Some(at.with(Kind::Sequence(statements)))
    }

    pub(super) fn definition(&mut self, node: Node<'t>) -> Option<Expr> {
        let (at, function) = (
            self.at(node),
            node.child_by_field_name("definition").unwrap_or(node),
        );
        if function.kind() == "class_definition" {
            return self.lower(function);
        }
        let decorators: Vec<_> = parts(node)
            .into_iter()
            .filter(|it| it.kind() == "decorator")
            .map(|it| self.text(it).trim())
            .collect();
        let has = |ending| decorators.iter().any(|it| it.ends_with(ending));
        let name = self.text_of(function, "name")?;
        if !self.scopes.is_empty() {
            self.declare(at, name);
            let closure = at.with(Kind::Closure(self.function(function, "", false)?));
            return Some(at.with(Kind::Assign(at.name(name).into(), None, closure.into())));
        }
        // The evaluator finds a property's two halves by these marks.
        let mark = if has("@property") {
            "?"
        } else if has(".setter") {
            "="
        } else {
            ""
        };
        self.function(
            function,
            &format!("{name}{mark}"),
            self.class.is_some() && !has("@staticmethod"),
        )?;
        Some(at.null())
    }

    pub(super) fn function(
        &mut self,
        node: Node<'t>,
        name: &str,
        has_receiver: bool,
    ) -> Option<usize> {
        let (at, mut parameters) = (self.at(node), Vec::new());
        for parameter in node
            .child_by_field_name("parameters")
            .map(parts)
            .unwrap_or_default()
        {
            let text = self.text(parameter);
            let name = text
                .trim_start_matches('*')
                .split([':', '='])
                .next()?
                .trim();
            let mut variable = Variable::new(at, name, Type::Any, self.field(parameter, "value"));
            match text.len() - text.trim_start_matches('*').len() {
                0 if name != "/" => {}
                1 if !name.is_empty() => variable.storage = Storage::Rest,
                2 => variable.value = Some(at.call("{}", [])),
                _ => continue,
            }
            parameters.push(variable);
        }
        self.scopes.push((Vec::new(), Vec::new()));
        let mut body = self.field_or_null(node, "body");
        let (assigned, global) = self.scopes.pop()?;
        if node.kind() == "lambda" {
            body = at.with(Kind::Return(body.into()));
        }
        let is_local =
            |name: &&Name| !global.contains(name) && parameters.iter().all(|it| it.name != **name);
        let locals = assigned
            .iter()
            .filter(is_local)
            .map(|it| at.declare(it, Type::Any, None));
        let body = Some(at.with(Kind::Sequence(locals.chain([body]).collect())));
        let (name, owner) = (name.into(), self.class.clone());
        Some(self.program.add_function(Function {
            at,
            name,
            owner,
            has_receiver,
            parameters,
            returns: Type::Any,
            body,
        }))
    }

    /// Notes that the function or module that is being read assigns to `name`.
    pub(super) fn declare(&mut self, at: At, name: &str) {
        match self.scopes.last_mut() {
            Some((assigned, _))
                if assigned.len() > 1000 || assigned.iter().any(|it| &**it == name) => {}
            Some((assigned, _)) => assigned.push(name.into()),
            None => self
                .program
                .add_global(Variable::new(at, name, Type::Any, None)),
        }
    }
}
