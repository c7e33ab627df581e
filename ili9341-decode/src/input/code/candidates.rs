//! The functions and tables at which a program's init code may start.

use std::collections::HashSet;

use super::{
    eval::Start,
    ir::{At, Expr, Kind, Name, Type, Variable},
    meaning::{self, Meaning},
    program::{Function, Language, Program},
    words::Words,
};

pub(super) const MAX_CANDIDATES: usize = 200;

pub(super) struct Candidate<'p> {
    pub(super) start: Start<'p>,
    pub(super) title: String,
    pub(super) at: At,
    pub(super) words: Words,
    /// The names that it uses, also through the functions that it calls.
    pub(super) reach: HashSet<&'p str>,
}

impl Candidate<'_> {
    pub(super) fn function(&self) -> Option<&Function> {
        if let Start::Function(function, _) = self.start {
            Some(function)
        } else {
            None
        }
    }

    /// The position of its list, if it is a table.
    pub(super) fn table(&self) -> Option<At> {
        match self.start {
            Start::Table(table, ..) => Some(list_in(table.value.as_ref()?)?.at),
            _ => None,
        }
    }

    pub(super) fn is_application(&self) -> bool {
        let is_main = |it: &Function| {
            it.owner.is_none() && matches!(&*it.name, "main" | "setup" | "app_main")
        };
        matches!(self.start, Start::Top) || self.function().is_some_and(is_main)
    }

    pub(super) fn is_init(&self) -> bool {
        let own = self.function().map(|it| Words::of(&it.name));
        self.is_application()
            || self.function().is_some_and(Function::is_constructor)
            || meaning::is_init(own.as_ref().unwrap_or(&self.words))
    }
}

pub(super) fn list_in(value: &Expr) -> Option<&Expr> {
    match &value.kind {
        Kind::List(_) => Some(value),
        Kind::Cast(_, inner) | Kind::AddressOf(inner) | Kind::Binary(_, inner, _) => list_in(inner),
        Kind::Call(_, items) if items.len() == 1 => list_in(&items[0].value),
        _ => None,
    }
}

/// What a Python module assigns at its top, as variables with values.
pub(super) fn python_constants(program: &Program) -> Vec<Variable> {
    let each = program
        .top
        .iter()
        .filter_map(|statement| match &statement.kind {
            Kind::Assign(target, None, value)
                if program.language == Language::Python && list_in(value).is_some() =>
            {
                Some(Variable::new(
                    statement.at,
                    target.label()?.clone(),
                    Type::Any,
                    Some((**value).clone()),
                ))
            }
            _ => None,
        });
    each.collect()
}

pub(super) fn candidates<'p>(
    program: &'p Program,
    constants: &'p [Variable],
) -> Vec<Candidate<'p>> {
    let mut found = Vec::new();
    let mut add = |start, title: String, at, bodies: Vec<&'p Expr>| {
        if found.len() < 5 * MAX_CANDIDATES {
            let reach = if found.len() < MAX_CANDIDATES {
                reach(program, bodies)
            } else {
                HashSet::new()
            };
            found.push(Candidate {
                start,
                words: Words::of(&title),
                title,
                at,
                reach,
            });
        }
    };
    let mut acts = false;
    for statement in &program.top {
        statement.visit(&mut |it| {
            acts |= matches!(it.kind, Kind::Call(..) | Kind::Unsupported(_)) && it.at.file == 0
        });
    }
    if let Some(first) = program
        .top
        .iter()
        .find(|it| it.at.file == 0)
        .filter(|_| acts)
    {
        add(
            Start::Top,
            "the statements outside any function".into(),
            first.at,
            program.top.iter().collect(),
        );
    }
    let is_table = |it: &Variable| it.at.file == 0 && it.value.as_ref().and_then(list_in).is_some();
    let titled =
        |owner: Option<&Name>, name: &str| owner.map_or(name.into(), |it| format!("{it}::{name}"));
    for table in program
        .globals
        .iter()
        .chain(constants)
        .filter(|it| is_table(it))
    {
        add(
            Start::Table(table, None, 2),
            titled(table.owner.as_ref(), &table.name),
            table.at,
            Vec::new(),
        );
    }
    for function in program
        .functions
        .iter()
        .filter(|it| it.at.file == 0 && !it.name.is_empty())
    {
        let Some(body) = &function.body else { continue };
        // A function such as `write_cmd` sends what its caller gives it.
        let is_tool = function.parameters.len() > usize::from(function.has_receiver)
            && matches!(Meaning::of(&function.name, "", program.language), it if it.sends() || it == Meaning::Write);
        if !is_tool {
            add(
                Start::Function(function, function.owner.clone()),
                function.title(),
                function.at,
                vec![body],
            );
        }
        for statement in if let Kind::Block(statements) = &body.kind {
            &statements[..]
        } else {
            &[]
        } {
            if let Kind::Let(table) = &statement.kind
                && is_table(table)
            {
                add(
                    Start::Table(table, Some(function), 2),
                    titled(function.owner.as_ref(), &table.name),
                    table.at,
                    Vec::new(),
                );
            }
        }
    }
    // A class may only give the table, and inherit the code that sends it.
    let mut classes: Vec<_> = program
        .classes
        .iter()
        .filter(|it| it.1.at.file == 0 && !it.1.bases.is_empty())
        .collect();
    classes.sort_by_key(|it| (it.1.at.line, it.1.at.column));
    for (name, class) in classes.into_iter().take(MAX_CANDIDATES) {
        for method in ["__init__", "init", "begin"] {
            let inherited = program
                .methods(&program.lineage(name), method)
                .pop()
                .filter(|it| it.owner.as_ref() != Some(name));
            if let Some(function) = inherited {
                add(
                    Start::Function(function, Some(name.clone())),
                    titled(Some(name), method),
                    class.at,
                    function.body.iter().collect(),
                );
            }
        }
    }
    found
}

fn reach<'p>(program: &'p Program, mut bodies: Vec<&'p Expr>) -> HashSet<&'p str> {
    let mut names = HashSet::new();
    while let Some(body) = bodies.pop().filter(|_| names.len() < 2000) {
        for name in body.names().into_iter().filter(|it| names.insert(&***it)) {
            let constructors = program
                .classes
                .contains_key(name)
                .then(|| program.constructors(name));
            let functions = program
                .functions_named(name)
                .chain(constructors.into_iter().flatten());
            bodies.extend(functions.take(8).filter_map(|it| it.body.as_ref()));
        }
    }
    names
}

/// The globals without a first value that another function may have set before this one runs.
pub(super) fn set_elsewhere(program: &Program, candidate: &Candidate<'_>) -> HashSet<Name> {
    let Some(own) = candidate.function().filter(|_| !candidate.is_application()) else {
        return HashSet::new();
    };
    let is_used = |it: &&Variable| it.value.is_none() && candidate.reach.contains(&*it.name);
    let mut found: HashSet<_> = program
        .globals
        .iter()
        .filter(is_used)
        .map(|it| it.name.clone())
        .collect();
    if !found.is_empty() {
        let others = program
            .functions
            .iter()
            .filter(|it| !std::ptr::eq(*it, own) && !candidate.reach.contains(&*it.name));
        let named: HashSet<_> = others
            .filter_map(|it| it.body.as_ref())
            .flat_map(Expr::names)
            .collect();
        found.retain(|it| {
            named.contains(it)
                || program.language == Language::C
                    && !program.functions.iter().any(|it| &*it.name == "main")
                    && is_shared(program, it)
        });
    }
    found
}

/// Whether another file may set this global, as a library's user does with its settings.
fn is_shared(program: &Program, name: &str) -> bool {
    program
        .globals_named(name)
        .iter()
        .any(|it| !matches!(program.globals[*it].ty, Type::Int(_) | Type::Array(..)))
}
