//! The declarations of a program, and how a name finds them.

use std::collections::HashMap;

use super::ir::{At, Expr, Name, Type, Variable};

/// Bases are followed this far, which ends a class that inherits from itself.
const MAX_BASES: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Language {
    C,
    Python,
    Rust,
    Go,
}

#[derive(Debug)]
pub(super) struct Function {
    pub(super) at: At,
    /// Empty for a closure.
    pub(super) name: Name,
    pub(super) owner: Option<Name>,
    /// Whether its first parameter is the object that it is called on.
    pub(super) has_receiver: bool,
    pub(super) parameters: Vec<Variable>,
    pub(super) returns: Type,
    /// `None` for a prototype.
    pub(super) body: Option<Expr>,
}

impl Function {
    pub(super) fn is_constructor(&self) -> bool {
        &*self.name == "__init__" || self.owner.as_ref() == Some(&self.name)
    }

    /// Its name with that of its class.
    pub(super) fn title(&self) -> String {
        match &self.owner {
            Some(owner) => format!("{owner}::{}", self.name),
            None => self.name.to_string(),
        }
    }
}

/// A class, a struct, or a variant of a Rust enum that has fields.
#[derive(Debug, Default)]
pub(super) struct Class {
    pub(super) at: At,
    pub(super) bases: Vec<Name>,
    pub(super) fields: Vec<Variable>,
    pub(super) is_union: bool,
}

#[derive(Debug)]
pub(super) struct Program {
    pub(super) language: Language,
    pub(super) functions: Vec<Function>,
    pub(super) globals: Vec<Variable>,
    pub(super) classes: HashMap<Name, Class>,
    /// Also the Python modules that have been read, each as `Type::Any`.
    pub(super) aliases: HashMap<Name, Type>,
    /// The statements outside any function.
    pub(super) top: Vec<Expr>,
    /// Text outside any function that the grammar refused, and that may hold init code.
    pub(super) unparsed: Vec<At>,
    /// The user's values for what only the running program would know.
    pub(super) given: HashMap<Name, i64>,
    functions_by_name: HashMap<Name, Vec<usize>>,
    globals_by_name: HashMap<Name, Vec<usize>>,
}

impl Program {
    pub(super) fn new(language: Language) -> Self {
        Self {
            language,
            functions: Vec::new(),
            globals: Vec::new(),
            classes: HashMap::new(),
            aliases: HashMap::new(),
            top: Vec::new(),
            unparsed: Vec::new(),
            given: HashMap::new(),
            functions_by_name: HashMap::new(),
            globals_by_name: HashMap::new(),
        }
    }

    pub(super) fn add_function(&mut self, mut function: Function) -> usize {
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

    pub(super) fn add_global(&mut self, global: Variable) {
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

    pub(super) fn functions_named(&self, name: &str) -> impl Iterator<Item = &Function> + use<'_> {
        let indices = self.functions_by_name.get(name).into_iter().flatten();
        indices.map(|index| &self.functions[*index])
    }

    pub(super) fn globals_named(&self, name: &str) -> &[usize] {
        self.globals_by_name.get(name).map_or(&[], Vec::as_slice)
    }

    pub(super) fn defines(&self, name: &str) -> bool {
        self.functions_named(name).any(|it| it.body.is_some())
            || !self.globals_named(name).is_empty()
            || self.classes.contains_key(name)
    }

    /// The class and then its bases, nearest first.
    pub(super) fn lineage(&self, class: &Name) -> Vec<Name> {
        let mut all = vec![class.clone()];
        for index in 0..MAX_BASES {
            let Some(name) = all.get(index) else { break };
            let bases = self.classes.get(name).into_iter().flat_map(|it| &it.bases);
            all.extend(bases.take(MAX_BASES).cloned());
        }
        all
    }

    /// The methods of that name in the first of `classes` that has any with a body.
    pub(super) fn methods(&self, classes: &[Name], name: &str) -> Vec<&Function> {
        let of = |class: &Name| -> Vec<_> {
            let all = self.functions_named(name).filter(|it| it.body.is_some());
            all.filter(|it| it.owner.as_ref() == Some(class)).collect()
        };
        (classes.iter().map(of).find(|found| !found.is_empty())).unwrap_or_default()
    }

    pub(super) fn constructors(&self, class: &Name) -> Vec<&Function> {
        match self.language {
            Language::Python => self.methods(&self.lineage(class), "__init__"),
            _ => self.methods(std::slice::from_ref(class), class),
        }
    }

    /// The type that a name stands for, as far as it is known.
    pub(super) fn resolve<'a>(&'a self, ty: &'a Type) -> &'a Type {
        let mut ty = ty;
        for _ in 0..MAX_BASES {
            match ty {
                Type::Named(name) if !self.classes.contains_key(name) => {
                    match self.aliases.get(name) {
                        Some(meant) => ty = meant,
                        None => break,
                    }
                }
                _ => break,
            }
        }
        ty
    }
}
