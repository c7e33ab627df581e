//! A snapshot of each diagnostic.

use std::path::MAIN_SEPARATOR;

use crate::support::{chip, folder};

/// A test for each `name: spec`. The spec has one error, unless a count follows the name, so no
/// snapshot can take in a follow-on error unnoticed.
macro_rules! cases {
    ($($name:ident $(($count:literal))?: $text:expr;)*) => {$(
        #[test]
        fn $name() {
            let rendered = super::render(&$text, [$($count,)? 1][0]);
            insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
                insta::assert_snapshot!(stringify!($name), rendered);
            });
        }
    )*};
}

mod abilities;
mod bus;
mod controls;
mod fields;
mod files;
mod frames;
mod inheritance;
mod items;
mod kinds;
mod names;
mod panels;
mod rows;
mod structure;

#[track_caller]
fn render(text: &str, count: usize) -> String {
    let folder = folder(text);
    let errors = ili9341_spec::load_file(folder.path().join("spec.yaml")).unwrap_err();
    assert_eq!(errors.iter().len(), count, "{errors}");
    let prefix = format!("{}{MAIN_SEPARATOR}", folder.path().display());
    errors.to_string().replace(&prefix, "")
}

#[test]
fn an_error_is_also_data() {
    let text = chip("commands:\n  glow: { doc: Grüße, opcod: 1 }");
    let errors = ili9341_spec::load_str("specs/lamp.yaml", &text).unwrap_err();
    let [error] = (&errors).into_iter().as_slice() else {
        panic!("{errors}");
    };
    assert_eq!(
        (error.file(), error.line(), error.column()),
        ("specs/lamp.yaml", 4, 23)
    );
    assert_eq!(error.message(), "unknown key `opcod` in a command");
    assert_eq!(error.help(), Some("did you mean `opcode`?"));
    assert!(error.to_string().contains("--> specs/lamp.yaml:4:23"));
    assert_eq!(error.to_string(), errors.to_string());
}

#[test]
fn colour_is_only_on_request_and_never_from_the_file() {
    let errors = ili9341_spec::load_str("x.yaml", &chip("\"\\e[2Jkey\": 1")).unwrap_err();
    assert!(!errors.to_string().contains('\x1b'));
    assert!(errors.colored().contains("\x1b[0m"));
    assert!(!errors.colored().contains("\x1b[2J"));
}

#[test]
fn a_column_far_into_a_line_is_right() {
    let text = format!(
        "{{ format: 1, chip: x, doc: {}, oops: 1 }}",
        "é".repeat(2000)
    );
    let errors = ili9341_spec::load_str("x.yaml", &text).unwrap_err();
    assert_eq!(errors.iter().next().unwrap().column(), 2030);
    let rendered = errors.to_string();
    assert!(
        rendered.contains("x.yaml:1:2030") && rendered.contains("oops: 1"),
        "{rendered}"
    );
    assert!(rendered.len() < 1500);
}
