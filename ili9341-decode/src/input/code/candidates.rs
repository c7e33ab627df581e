//! The functions and tables at which a program's init code may start.

use std::collections::HashSet;

use super::ir::{At, Expr, Kind, Name, Type, Variable};
use super::program::{Function, Language, Program};
use super::{eval::Start, meaning, words::Words};

pub(crate) const MAX_CANDIDATES: usize = 200;

#[derive(Clone)]
pub(crate) struct Candidate<'p> {
    pub(crate) start: Start<'p>,
    pub(crate) title: String,
    pub(crate) at: At,
    pub(crate) words: Words,
    /// The names that it uses, also through the functions that it calls.
    pub(crate) reach: HashSet<&'p str>,
}

impl Candidate<'_> {
    pub(crate) fn function(&self) -> Option<&Function> {
        match self.start {
            Start::Function(function, _) => Some(function),
            _ => None,
        }
    }

    /// The position of its list, if it is a table.
    pub(crate) fn table(&self) -> Option<At> {
        match self.start {
            Start::Table(table, ..) => Some(list_in(table.value.as_ref()?)?.at),
            _ => None,
        }
    }

    pub(crate) fn is_application(&self) -> bool {
        let is_main = |it: &Function| {
            it.owner.is_none() && matches!(&*it.name, "main" | "setup" | "app_main")
        };
        matches!(self.start, Start::Top) || self.function().is_some_and(is_main)
    }

    /// Whether it is a function that may only send what its caller gives it.
    pub(crate) fn is_tool(&self) -> bool {
        let takes_arguments = |it: &Function| it.parameters.len() > usize::from(it.has_receiver);
        !self.is_init() && self.function().is_some_and(takes_arguments)
    }

    /// The words of its name without that of its class.
    pub(crate) fn own_words(&self) -> Words {
        let own = self.function().map(|it| Words::of(&it.name));
        own.unwrap_or(self.words.clone())
    }

    pub(crate) fn is_init(&self) -> bool {
        self.is_application()
            || self.function().is_some_and(Function::is_constructor)
            || meaning::is_init(&self.own_words())
    }
}

pub(crate) fn list_in(value: &Expr) -> Option<&Expr> {
    match &value.kind {
        Kind::List(_) => Some(value),
        Kind::Cast(_, inner) | Kind::AddressOf(inner) | Kind::Binary(_, inner, _) => list_in(inner),
        Kind::Call(_, items) if items.len() == 1 => list_in(&items[0].value),
        _ => None,
    }
}

/// What a Python module assigns at its top, as variables with values.
pub(crate) fn python_constants(program: &Program) -> Vec<Variable> {
    let constant = |statement: &Expr| match &statement.kind {
        Kind::Assign(target, None, value) if program.language == Language::Python => {
            let value = list_in(value).map(|_| (**value).clone())?;
            let name = target.label()?.clone();
            Some(Variable::new(statement.at, name, Type::Any, Some(value)))
        }
        _ => None,
    };
    program.top.iter().filter_map(constant).collect()
}

pub(crate) fn candidates<'p>(
    program: &'p Program,
    constants: &'p [Variable],
) -> Vec<Candidate<'p>> {
    let mut found = Vec::new();
    let mut add = |start: Start<'p>, title: String, at| {
        let bodies = match &start {
            _ if found.len() >= 5 * MAX_CANDIDATES => return,
            Start::Top => program.top.iter().collect(),
            Start::Function(function, _) if found.len() < MAX_CANDIDATES => {
                function.body.iter().collect()
            }
            _ => Vec::new(),
        };
        let (words, reach) = (Words::of(&title), reach(program, bodies));
        found.push(Candidate {
            start,
            title,
            at,
            words,
            reach,
        });
    };
    let acts =
        |it: &Expr| matches!(it.kind, Kind::Call(..) | Kind::Unsupported(_)) && it.at.file == 0;
    if let Some(first) = program.top.iter().find(|statement| statement.at.file == 0)
        && program.top.iter().any(|statement| statement.any(acts))
    {
        let title = "the statements outside any function";
        add(Start::Top, title.into(), first.at);
    }
    let is_table = |it: &Variable| it.at.file == 0 && it.value.as_ref().and_then(list_in).is_some();
    let titled =
        |owner: Option<&Name>, name: &str| owner.map_or(name.into(), |it| format!("{it}::{name}"));
    let variables = program.globals.iter().chain(constants);
    for table in variables.filter(|variable| is_table(variable)) {
        let title = titled(table.owner.as_ref(), &table.name);
        add(Start::Table(table, None, 2), title, table.at);
    }
    for function in &program.functions {
        if function.at.file > 0 || function.name.is_empty() || function.body.is_none() {
            continue;
        }
        let start = Start::Function(function, function.owner.clone());
        let title = titled(function.owner.as_ref(), &function.name);
        add(start, title, function.at);
        for statement in function.statements() {
            if let Kind::Let(table) = &statement.kind
                && is_table(table)
            {
                let title = titled(function.owner.as_ref(), &table.name);
                add(Start::Table(table, Some(function), 2), title, table.at);
            }
        }
    }
    // A class may only give the table, and inherit the code that sends it.
    let mut classes: Vec<_> = program.classes.iter().collect();
    classes.retain(|(_, class)| class.at.file == 0 && !class.bases.is_empty());
    classes.sort_by_key(|(_, class)| (class.at.line, class.at.column));
    for (name, class) in classes.into_iter().take(MAX_CANDIDATES) {
        for method in ["__init__", "init", "begin"] {
            let nearest = program.methods(&program.lineage(name), method).pop();
            if let Some(function) = nearest.filter(|it| it.owner.as_ref() != Some(name)) {
                let start = Start::Function(function, Some(name.clone()));
                add(start, titled(Some(name), method), class.at);
            }
        }
    }
    found
}

fn reach<'p>(program: &'p Program, mut bodies: Vec<&'p Expr>) -> HashSet<&'p str> {
    let mut names = HashSet::new();
    while let Some(body) = bodies.pop().filter(|_| names.len() < 2000) {
        for name in body.names().into_iter().filter(|it| names.insert(&***it)) {
            let functions = program
                .functions_named(name)
                .chain(program.constructors(name));
            bodies.extend(functions.take(8).filter_map(|it| it.body.as_ref()));
        }
    }
    names
}

/// The globals without a first value that another function may have set before this one runs.
pub(crate) fn set_elsewhere(program: &Program, candidate: &Candidate<'_>) -> HashSet<Name> {
    let Some(own) = candidate.function().filter(|_| !candidate.is_application()) else {
        return HashSet::new();
    };
    let is_used = |it: &&Variable| it.value.is_none() && candidate.reach.contains(&*it.name);
    let mut found: Vec<_> = program.globals.iter().filter(is_used).collect();
    if !found.is_empty() {
        let is_other =
            |it: &&Function| !std::ptr::eq(*it, own) && !candidate.reach.contains(&*it.name);
        let others = program.functions.iter().filter(is_other);
        let bodies = others.flat_map(|function| &function.body);
        let named: HashSet<_> = bodies.flat_map(Expr::names).collect();
        // A library's user sets its settings from another file.
        let is_library =
            program.language == Language::C && program.functions_named("main").count() == 0;
        let is_shared = |ty: &Type| is_library && !matches!(ty, Type::Int(_) | Type::Array(..));
        found.retain(|global| named.contains(&global.name) || is_shared(&global.ty));
    }
    found.iter().map(|global| global.name.clone()).collect()
}

/// The application's entry, if the file has one and that never leads to `chosen`.
pub(crate) fn entry_that_misses(all: &[Candidate<'_>], chosen: &Candidate<'_>) -> Option<String> {
    let is_free = |it: &&Function| it.owner.is_none() && !chosen.is_application();
    let function = chosen.function().filter(is_free)?;
    let entry = (all.iter()).find(|it| it.is_application() && it.function().is_some())?;
    let leads_there = |it: &Candidate<'_>| {
        (it.is_application() || it.title == "loop") && it.reach.contains(&*function.name)
    };
    let is_missed = !all.iter().any(leads_there) && !chosen.reach.contains(&*entry.title);
    (is_missed && all.len() < MAX_CANDIDATES).then(|| entry.title.clone())
}
