use std::{fs, path::Path};

#[test]
fn mistakes_do_not_compile() {
    // The macro's paths start at the manifest, and the cases get one that trybuild writes.
    let specs = crate::trybuild_folder()
        .join(env!("CARGO_PKG_NAME"))
        .join("specs");
    fs::create_dir_all(&specs).unwrap();
    let folders = ["tests/specs", "../spec/tests/fixtures/kinds"];
    let folders =
        folders.map(|it| fs::read_dir(Path::new(crate::MANIFEST_FOLDER).join(it)).unwrap());
    for entry in folders.into_iter().flatten() {
        let entry = entry.unwrap();
        fs::copy(entry.path(), specs.join(entry.file_name())).unwrap();
    }

    let cases = trybuild::TestCases::new();
    // Without a case that passes trybuild only runs `cargo check`, which skips `const` blocks.
    cases.pass("tests/ui/pass/*.rs");
    cases.compile_fail("tests/ui/*.rs");
    cases.compile_fail("tests/ui/device/*.rs");
}
