//! What cannot work does not compile.

use std::{fs, path::Path};

#[test]
fn misuse_is_explained_by_the_compiler() {
    let specs = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/ili9341/specs");
    fs::create_dir_all(&specs).unwrap();
    for file in ["stranger.yaml", "stranger_panel.yaml"] {
        fs::copy(Path::new("tests/specs").join(file), specs.join(file)).unwrap();
    }
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
