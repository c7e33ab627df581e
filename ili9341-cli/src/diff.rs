//! `diff`: shows the fields that two sequences leave different.

use std::{path::PathBuf, process::ExitCode};

use ili9341_decode::diff;

use crate::{
    output::{self, Failure, Output},
    source::{self, Input},
};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A panel, or anything else that `decode` reads.
    left: PathBuf,
    /// What to compare it with.
    right: PathBuf,
    /// Prints JSON rather than text.
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: source::Args,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode, Failure> {
    let (left, right) = (
        args.source.input(&args.left)?,
        args.source.input(&args.right)?,
    );
    let target = args.source.target(&[&left, &right])?;
    let options = args.source.options();
    let run = |input: &Input| {
        let mut outcome = input.read(|source| {
            let outcome = ili9341_decode::run(source, &target, &options, &mut |_| Ok(()))?;
            outcome.require_complete("the comparison").map(|()| outcome)
        })?;
        for remark in &mut outcome.remarks {
            remark.message = format!("in {}, {}", input.path.display(), remark.message);
        }
        output::remark(&outcome.remarks);
        Ok::<_, Failure>(outcome)
    };
    let (left, right) = (run(&left)?, run(&right)?);
    let differences = diff::differences(&left, &right);
    let text = match args.json {
        true => diff::to_json(&differences),
        false => diff::to_text(&differences),
    };
    Output::default().print(text.as_bytes()).commit()?;
    Ok(u8::from(!differences.is_empty()).into())
}
