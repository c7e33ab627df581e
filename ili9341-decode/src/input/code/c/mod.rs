//! C, C++ and Arduino code: preprocessed here, then parsed with the C++ grammar.

mod condition;
mod declarations;
mod expressions;
mod lexer;
mod lowering;
mod macros;
mod preprocess;
mod tidy;
mod types;

pub(crate) use self::preprocess::{Branch, Log};
use self::{lowering::Lowering, preprocess::Preprocessor};
use super::program::{Language, Program};
use super::{files::Files, ir::At, syntax};
use crate::{Result, input::options::Options};

/// `flipped` are the `#if` lines that go the other way; `siblings` are read with the input.
pub(crate) fn read<'o>(
    files: &mut Files<'o>,
    options: &'o Options,
    chip: &str,
    flipped: &[At],
    siblings: &[u16],
) -> Result<(Program, Log)> {
    let (tokens, log) = Preprocessor::run(files, options, chip, flipped, siblings)?;
    let tokens = tidy::tidy(&tokens)?;
    let mut program = Program::new(Language::C);
    // Each file is parsed by itself, so that a header which the grammar refuses spoils no other.
    let mut depth = 0_u32;
    let pieces = tokens.chunk_by(|token, next| {
        depth = (depth + u32::from(token.is("{"))).saturating_sub(token.is("}").into());
        depth > 0 || token.at.file == next.at.file || !(token.is(";") || token.is("}"))
    });
    for tokens in pieces {
        let (mut text, mut starts) = (String::new(), Vec::with_capacity(tokens.len()));
        for token in tokens {
            starts.push(text.len());
            text.push_str(&token.text);
            text.push(if token.is(";") { '\n' } else { ' ' });
        }
        let tree = syntax::parse(&tree_sitter_cpp::LANGUAGE.into(), &text)?;
        let mut lowering = Lowering {
            text: &text,
            tokens,
            starts: &starts,
            program: &mut program,
            owner: None,
        };
        lowering.items(tree.root_node());
    }
    Ok((program, log))
}
