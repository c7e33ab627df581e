//! The declarations of a program, and how a name finds them.

use std::collections::HashMap;

use super::ir::{At, Expr, Kind, Name, Type, Variable};

/// Bases are followed this far, which ends a class that inherits from itself.
const MAX_BASES: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Language {
    #[default]
    C,
    Python,
    Rust,
    Go,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) at: At,
    /// Empty for a closure.
    pub(crate) name: Name,
    pub(crate) owner: Option<Name>,
    /// Whether its first parameter is the object that it is called on.
    pub(crate) has_receiver: bool,
    pub(crate) parameters: Vec<Variable>,
    pub(crate) returns: Type,
    /// `None` for a prototype.
    pub(crate) body: Option<Expr>,
}

impl Function {
    /// `head` has its name, its class and the type that it returns.
    pub(crate) fn new(head: Variable, parameters: Vec<Variable>, body: Option<Expr>) -> Self {
        Self {
            at: head.at,
            name: head.name,
            owner: head.owner,
            has_receiver: false,
            parameters,
            returns: head.ty,
            body,
        }
    }

    pub(crate) fn is_constructor(&self) -> bool {
        &*self.name == "__init__" || self.owner.as_ref() == Some(&self.name)
    }

    /// The outermost statements of its body.
    pub(crate) fn statements(&self) -> &[Expr] {
        match self.body.as_ref().map(|body| &body.kind) {
            Some(Kind::Block(statements)) => statements,
            _ => &[],
        }
    }
}

/// A class, a struct, or a variant of a Rust enum that has fields.
#[derive(Debug, Default)]
pub(crate) struct Class {
    pub(crate) at: At,
    pub(crate) bases: Vec<Name>,
    pub(crate) fields: Vec<Variable>,
    pub(crate) is_union: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Program {
    pub(crate) language: Language,
    pub(crate) functions: Vec<Function>,
    pub(crate) globals: Vec<Variable>,
    pub(crate) classes: HashMap<Name, Class>,
    /// Also the Python modules that have been read, each as `Type::Any`.
    pub(crate) aliases: HashMap<Name, Type>,
    /// The statements outside any function.
    pub(crate) top: Vec<Expr>,
    /// Text outside any function that the grammar refused, and that may hold init code.
    pub(crate) unparsed: Vec<At>,
    /// The user's values for what only the running program would know.
    pub(crate) given: HashMap<Name, i64>,
    functions_by_name: HashMap<Name, Vec<usize>>,
    globals_by_name: HashMap<Name, Vec<usize>>,
}

impl Program {
    pub(crate) fn new(language: Language) -> Self {
        Self {
            language,
            ..Self::default()
        }
    }

    /// The class of that name, which is made if it is new.
    pub(crate) fn class(&mut self, name: &Name, at: At) -> &mut Class {
        let class = self.classes.entry(name.clone()).or_default();
        if class.at.line == 0 {
            class.at = at;
        }
        class
    }

    pub(crate) fn add_function(&mut self, mut function: Function) -> usize {
        // C++ gives a parameter's default in the prototype.
        for earlier in self.functions_named(&function.name).take(MAX_BASES) {
            if earlier.body.is_none()
                && earlier.owner == function.owner
                && earlier.parameters.len() == function.parameters.len()
            {
                for (new, old) in function.parameters.iter_mut().zip(&earlier.parameters) {
                    new.value = new.value.take().or_else(|| old.value.clone());
                }
            }
        }
        let index = self.functions.len();
        let same_name = self.functions_by_name.entry(function.name.clone());
        same_name.or_default().push(index);
        self.functions.push(function);
        index
    }

    /// Keeps the input's statements that have an effect.
    pub(crate) fn add_top(&mut self, statements: Vec<Expr>) {
        let has_effect = |it: &Expr| it.at.file == 0 && !matches!(it.kind, Kind::Null);
        self.top.extend(statements.into_iter().filter(has_effect));
    }

    pub(crate) fn add_global(&mut self, global: Variable) {
        let same_name = self.globals_by_name.entry(global.name.clone()).or_default();
        // A definition replaces a declaration, and a declaration adds nothing.
        for index in same_name.iter().take(MAX_BASES) {
            let earlier = &mut self.globals[*index];
            if earlier.owner == global.owner && (earlier.value.is_none() || global.value.is_none())
            {
                if earlier.value.is_none() {
                    *earlier = global;
                }
                return;
            }
        }
        same_name.push(self.globals.len());
        self.globals.push(global);
    }

    pub(crate) fn functions_named(&self, name: &str) -> impl Iterator<Item = &Function> + use<'_> {
        let indices = self.functions_by_name.get(name).into_iter().flatten();
        indices.map(|index| &self.functions[*index])
    }

    pub(crate) fn globals_named(
        &self,
        name: &str,
    ) -> impl ExactSizeIterator<Item = &Variable> + use<'_> {
        let indices = self.globals_by_name.get(name);
        let indices = indices.map_or(&[][..], Vec::as_slice);
        indices.iter().map(|index| &self.globals[*index])
    }

    pub(crate) fn defines(&self, name: &str) -> bool {
        self.functions_named(name).any(|it| it.body.is_some())
            || self.globals_named(name).len() > 0
            || self.classes.contains_key(name)
    }

    /// The class and then its bases, nearest first.
    pub(crate) fn lineage(&self, class: &Name) -> Vec<Name> {
        let mut all = vec![class.clone()];
        for index in 0..MAX_BASES {
            let Some(name) = all.get(index) else { break };
            let bases = self.classes.get(name).into_iter().flat_map(|it| &it.bases);
            all.extend(bases.take(MAX_BASES).cloned());
        }
        all
    }

    /// The methods of that name in the first of `classes` that has any with a body.
    pub(crate) fn methods(&self, classes: &[Name], name: &str) -> Vec<&Function> {
        let of = |class: &Name| -> Vec<_> {
            let all = self.functions_named(name).filter(|it| it.body.is_some());
            all.filter(|it| it.owner.as_ref() == Some(class)).collect()
        };
        (classes.iter().map(of).find(|found| !found.is_empty())).unwrap_or_default()
    }

    pub(crate) fn constructors(&self, class: &Name) -> Vec<&Function> {
        match self.language {
            Language::Python => self.methods(&self.lineage(class), "__init__"),
            _ => self.methods(std::slice::from_ref(class), class),
        }
    }

    /// The type that a name stands for, as far as it is known.
    pub(crate) fn resolve<'a>(&'a self, ty: &'a Type) -> &'a Type {
        let mut ty = ty;
        for _ in 0..MAX_BASES {
            let Type::Named(name) = ty else { break };
            match self.aliases.get(name) {
                Some(meant) if !self.classes.contains_key(name) => ty = meant,
                _ => break,
            }
        }
        ty
    }
}
