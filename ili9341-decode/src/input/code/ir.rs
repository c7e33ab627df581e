//! The one form that every language is lowered to. Statements are expressions too.

use std::rc::Rc;

use super::words::Words;

/// In `__macro(NAME(arguments), body)`, the name of a C macro outlives its expansion.
pub(crate) const MACRO: &str = "__macro";

pub(crate) type Name = Rc<str>;

/// A position in the input (file 0) or in a file that it leads to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct At {
    pub(crate) file: u16,
    /// Only tells things on one line apart.
    pub(crate) column: u16,
    /// From 1; 0 for no position.
    pub(crate) line: u32,
}

/// An integer type. With no bits, it is as wide as its value needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Width {
    pub(crate) bits: u8,
    pub(crate) signed: bool,
}

impl Width {
    pub(crate) const ANY: Self = Self::new(0, true);
    pub(crate) const BOOL: Self = Self::new(1, false);
    pub(crate) const BYTE: Self = Self::new(8, false);
    pub(crate) const INT: Self = Self::new(32, true);

    pub(crate) const fn new(bits: u8, signed: bool) -> Self {
        Self { bits, signed }
    }

    /// The type that a usual name stands for. Sizes are those of a 32-bit microcontroller.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        let name = name.trim_start_matches('_');
        let name = name.strip_suffix("_t").unwrap_or(name);
        let digits = name.find(|c: char| c.is_ascii_digit());
        Some(match name.split_at(digits.unwrap_or(name.len())) {
            ("bool" | "boolean", "") => Self::BOOL,
            ("byte" | "char" | "uchar" | "ubyte", "") => Self::BYTE,
            ("word" | "ushort" | "uword", "") => Self::new(16, false),
            ("short", "") => Self::new(16, true),
            ("int" | "long" | "isize" | "ssize", "") => Self::INT,
            ("uint" | "ulong" | "size" | "usize", "") => Self::new(32, false),
            (kind, bits @ ("8" | "16" | "32" | "64")) => match kind {
                "u" | "vu" | "uint" | "uint_least" | "uint_fast" => {
                    Self::new(bits.parse().ok()?, false)
                }
                "i" | "s" | "int" | "int_least" | "int_fast" => Self::new(bits.parse().ok()?, true),
                _ => return None,
            },
            _ => return None,
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Type {
    /// Not given, or of no consequence.
    Any,
    Int(Width),
    Float,
    Pointer(Rc<Type>),
    /// A C++ reference: another name for a variable.
    Reference,
    Array(Rc<Type>, Option<Rc<Expr>>),
    Named(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
    In,
}

impl Op {
    pub(crate) fn spelled(text: &str) -> Option<Self> {
        Some(match text {
            "+" => Self::Add,
            "-" => Self::Subtract,
            "*" => Self::Multiply,
            "/" => Self::Divide,
            "//" => Self::FloorDivide,
            "%" => Self::Remainder,
            "**" => Self::Power,
            "<<" => Self::ShiftLeft,
            ">>" => Self::ShiftRight,
            "&" => Self::BitAnd,
            "|" => Self::BitOr,
            "^" => Self::BitXor,
            "==" | "is" => Self::Equal,
            "!=" | "is not" => Self::NotEqual,
            "<" => Self::Less,
            "<=" => Self::LessOrEqual,
            ">" => Self::Greater,
            ">=" => Self::GreaterOrEqual,
            "&&" | "and" => Self::And,
            "||" | "or" => Self::Or,
            "in" => Self::In,
            _ => return None,
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub(crate) at: At,
    pub(crate) kind: Kind,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// With the name of the macro that it came from.
    Int(i64, Width, Option<Name>),
    Float(f64),
    Text(Name),
    Null,
    /// A value that only the running program knows.
    Unknown,
    Name(Name),
    /// `Owner::name`.
    Path(Name, Name),
    Field(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Slice(Box<Expr>, Box<Expr>, Box<Expr>),
    Not(Box<Expr>),
    Complement(Box<Expr>),
    AddressOf(Box<Expr>),
    Deref(Box<Expr>),
    Binary(Op, Box<Expr>, Box<Expr>),
    Assign(Box<Expr>, Option<Op>, Box<Expr>),
    /// `x++` or `x--`.
    Step(Box<Expr>, Op),
    /// Converts a value, or fills an array or a struct from a [`Kind::List`].
    Cast(Type, Box<Expr>),
    SizeOf(Type),
    List(Vec<Item>),
    Call(Box<Expr>, Vec<Item>),
    /// An index into the program's functions.
    Closure(usize),
    Let(Box<Variable>),
    /// Whether the value fits the pattern, whose names it binds.
    Matches(Box<Expr>, Box<Pattern>),
    /// Has the value of its last statement, and variables of its own.
    Block(Vec<Expr>),
    /// As a block, but its variables outlive it.
    Sequence(Vec<Expr>),
    If(Box<[Expr; 3]>),
    /// The test before the body, the body, and the test after it, which holds a `for` loop's step.
    Loop(Box<[Expr; 3]>),
    Each(Box<Pattern>, Box<[Expr; 2]>),
    /// Cases fall through. The default has no values.
    Switch(Box<Expr>, Vec<(Vec<Expr>, Expr)>),
    Return(Box<Expr>),
    Break,
    Continue,
    /// Raises an exception or panics.
    Fail,
    Goto(Name),
    Label(Name),
    /// Running it is an error, for this reason.
    Unsupported(Name),
}

/// An element of a list, or an argument.
#[derive(Clone, Debug)]
pub(crate) struct Item {
    pub(crate) key: Key,
    pub(crate) value: Expr,
}

#[derive(Clone, Debug)]
pub(crate) enum Key {
    None,
    Name(Name),
    Index(Expr),
    /// `*value` or `value...`
    Spread,
}

#[derive(Clone, Debug)]
pub(crate) enum Pattern {
    Any,
    /// Declares a variable.
    Bind(Name),
    /// Assigns to an existing place.
    Target(Expr),
    Equals(Expr),
    /// With both ends.
    Range(Expr, Expr),
    List(Vec<Pattern>),
    /// The remaining elements of a list.
    Rest(Box<Pattern>),
    /// A struct or an enum's variant, and patterns for its fields.
    Record(Name, Vec<(Name, Pattern)>),
    Or(Vec<Pattern>),
}

/// A variable, constant, field or parameter.
#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub(crate) at: At,
    pub(crate) name: Name,
    /// The class, enum or namespace that it is in.
    pub(crate) owner: Option<Name>,
    pub(crate) ty: Type,
    pub(crate) value: Option<Expr>,
    pub(crate) storage: Storage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Storage {
    /// Unknown until it is set.
    Plain,
    /// Starts as zero, and keeps its value between calls.
    Static,
    /// A member of the enum at this position.
    Enum(At),
    /// A parameter that takes the remaining arguments.
    Rest,
}

impl Variable {
    pub(crate) fn new(at: At, name: impl Into<Name>, ty: Type, value: Option<Expr>) -> Self {
        Self {
            at,
            name: name.into(),
            owner: None,
            ty,
            value,
            storage: Storage::Plain,
        }
    }

    pub(crate) fn stored(self, storage: Storage) -> Self {
        Self { storage, ..self }
    }

    pub(crate) fn owned_by(self, owner: Option<Name>) -> Self {
        Self { owner, ..self }
    }
}

impl From<Expr> for Item {
    fn from(value: Expr) -> Self {
        let key = Key::None;
        Self { key, value }
    }
}

/// Short ways to build expressions at a position.
impl At {
    pub(crate) fn on_line(line: u32) -> Self {
        let (file, column) = (0, 0);
        Self { file, column, line }
    }

    pub(crate) fn is_in_input(self) -> bool {
        self.file == 0 && self.line > 0
    }

    pub(crate) fn repeat(self, before: Expr, body: Expr, after: Expr) -> Expr {
        self.with(Kind::Loop([before, body, after].into()))
    }

    pub(crate) fn each(self, pattern: Pattern, source: Expr, body: Expr) -> Expr {
        self.with(Kind::Each(pattern.into(), [source, body].into()))
    }

    pub(crate) fn assign(self, name: &str, value: Expr) -> Expr {
        self.with(Kind::Assign(self.name(name).into(), None, value.into()))
    }

    pub(crate) fn matches(self, value: Expr, pattern: Pattern) -> Expr {
        self.with(Kind::Matches(value.into(), pattern.into()))
    }

    pub(crate) fn with(self, kind: Kind) -> Expr {
        Expr { at: self, kind }
    }

    pub(crate) fn int(self, value: i64) -> Expr {
        self.with(Kind::Int(value, Width::ANY, None))
    }

    pub(crate) fn truth(self, value: bool) -> Expr {
        self.with(Kind::Int(value.into(), Width::BOOL, None))
    }

    pub(crate) fn null(self) -> Expr {
        self.with(Kind::Null)
    }

    pub(crate) fn name(self, name: &str) -> Expr {
        self.with(Kind::Name(name.into()))
    }

    pub(crate) fn binary(self, op: Op, left: Expr, right: Expr) -> Expr {
        self.with(Kind::Binary(op, left.into(), right.into()))
    }

    pub(crate) fn list(self, values: impl IntoIterator<Item = Expr>) -> Expr {
        self.with(Kind::List(values.into_iter().map(Item::from).collect()))
    }

    pub(crate) fn bytes(self, bytes: &[u8]) -> impl Iterator<Item = Expr> {
        (bytes.iter()).map(move |byte| self.with(Kind::Int((*byte).into(), Width::BYTE, None)))
    }

    pub(crate) fn call(self, name: &str, values: impl IntoIterator<Item = Expr>) -> Expr {
        let items = values.into_iter().map(Item::from).collect();
        self.with(Kind::Call(self.name(name).into(), items))
    }

    pub(crate) fn declare(self, name: &str, ty: Type, value: Option<Expr>) -> Expr {
        self.with(Kind::Let(Variable::new(self, name, ty, value).into()))
    }

    pub(crate) fn choose(self, test: Expr, yes: Expr, no: Expr) -> Expr {
        self.with(Kind::If([test, yes, no].into()))
    }
}

impl Expr {
    /// Calls `each` for this expression and all within it.
    pub(crate) fn visit<'a>(&'a self, each: &mut dyn FnMut(&'a Expr)) {
        each(self);
        let mut all =
            |parts: &mut dyn Iterator<Item = &'a Expr>| parts.for_each(|it| it.visit(each));
        match &self.kind {
            Kind::Field(one, _)
            | Kind::Not(one)
            | Kind::Complement(one)
            | Kind::AddressOf(one)
            | Kind::Deref(one)
            | Kind::Step(one, _)
            | Kind::Cast(_, one)
            | Kind::Matches(one, _)
            | Kind::Return(one) => one.visit(each),
            Kind::Index(one, two) | Kind::Binary(_, one, two) | Kind::Assign(one, _, two) => {
                all(&mut [&**one, two].into_iter());
            }
            Kind::Slice(one, two, three) => all(&mut [&**one, two, three].into_iter()),
            Kind::List(items) => all(&mut items.iter().map(|it| &it.value)),
            Kind::Call(callee, items) => {
                all(&mut items.iter().map(|it| &it.value).chain([&**callee]));
            }
            Kind::Let(variable) => all(&mut variable.value.iter()),
            Kind::Block(parts) | Kind::Sequence(parts) => all(&mut parts.iter()),
            Kind::If(parts) | Kind::Loop(parts) => all(&mut parts.iter()),
            Kind::Each(_, parts) => all(&mut parts.iter()),
            Kind::Switch(value, cases) => {
                let parts = cases.iter().flat_map(|it| it.0.iter().chain([&it.1]));
                all(&mut parts.chain([&**value]))
            }
            _ => {}
        }
    }

    /// Whether this expression or one within it is `wanted`.
    pub(crate) fn any(&self, mut wanted: impl FnMut(&Expr) -> bool) -> bool {
        let mut found = false;
        self.visit(&mut |part| found |= wanted(part));
        found
    }

    /// Whether, as the body of a loop, it does nothing but pass time.
    pub(crate) fn only_counts(&self) -> bool {
        match &self.kind {
            Kind::Null => true,
            Kind::Block(parts) | Kind::Sequence(parts) => parts.iter().all(Self::only_counts),
            Kind::Step(counter, _) => matches!(counter.kind, Kind::Name(_)),
            Kind::Call(callee, _) => callee.label().is_some_and(|it| Words::of(it).has("nop")),
            _ => false,
        }
    }

    /// The name that this expression itself has in the source.
    pub(crate) fn label(&self) -> Option<&Name> {
        match &self.kind {
            Kind::Name(name) | Kind::Path(_, name) | Kind::Field(_, name) => Some(name),
            Kind::Int(_, _, name) => name.as_ref(),
            Kind::AddressOf(inner) | Kind::Deref(inner) | Kind::Cast(_, inner) => inner.label(),
            _ => None,
        }
    }

    /// Every name within it.
    pub(crate) fn names(&self) -> Vec<&Name> {
        let mut names = Vec::new();
        self.visit(&mut |part| names.extend(part.label()));
        names
    }
}
