//! Small inputs after constructs in public drivers. `NAME.expected` is what each sends.

use std::{fs, path::Path};

use ili9341_decode::input::Options;

use crate::{parse, parse_file};

#[test]
fn each_of_the_thirty_kinds_gives_its_listing() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/input/pasted");
    let paths = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    let inputs: Vec<_> = paths
        .filter(|it| it.extension().is_none_or(|it| it != "expected"))
        .collect();
    assert_eq!(inputs.len(), 30);
    for input in inputs {
        let expected = parse(fs::read(input.with_extension("expected")).unwrap()).steps;
        let files = [input.join("main.c"), input.join("main.h"), input.clone()];
        let file = files.iter().find(|it| it.is_file()).unwrap();
        let parsed = parse_file(file, &Options::default()).unwrap();
        assert_eq!(
            (&parsed.steps, parsed.errors()),
            (&expected, vec![]),
            "{input:?}"
        );
        // Standard input has no extension to tell the language.
        if input.is_file() {
            assert_eq!(parse(fs::read(file).unwrap()).steps, expected, "{input:?}");
        }
    }
}
