//! Keywords, digits and markup in a spec give code that builds and texts that stay text.

use std::path::Path;

use ili9341_spec::model::Spec;
use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::{
    probes::Probes,
    random,
    toolchain::{folder, run, rust_tool},
};

const MARKUP: &str = r"D[7:0] <K> & */ /* `a` *b* _c_ [d](e) <!-- f --> http://example.com/g &amp; | ~~h~~ $i$ {j} ??/ \";

fn load(file: &str) -> Spec {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    ili9341_spec::load_file(folder.join(file)).unwrap().spec
}

/// A library of the awkward chip and panel, the random layouts and every kind of item.
fn library() -> String {
    let layouts = random::spec(&random::items(&mut random::rng()));
    let layouts = ili9341_spec::load_str("random.yaml", &layouts)
        .unwrap()
        .spec;
    let modules = [
        ("chip", load("awkward.yaml")),
        ("panel", load("awkward-panel.yaml")),
        ("random", layouts),
    ];
    let kinds = crate::KINDS.map(|name| (name, crate::kind(name)));
    let modules = modules.into_iter().chain(kinds).map(|(name, spec)| {
        format!(
            "/// Generated.\npub mod {name} {{\n{}}}\n",
            ili9341_codegen::rust(&spec)
        )
    });
    let head =
        "//! Generated.\n#![no_std]\n#![deny(missing_docs, missing_debug_implementations)]\n";
    head.to_owned() + &modules.collect::<String>()
}

#[test]
fn the_rust_builds_and_works() {
    let mut probes = Probes::default();
    probes.add_module("chip", &ili9341_codegen::rust(&load("awkward.yaml")));
    probes.add_module("panel", &ili9341_codegen::rust(&load("awkward-panel.yaml")));
    let init = "<panel::_2p8Inch as ili9341_regs::panel::Panel>::INIT.as_bytes()";
    let flags = "chip::Crate::from_bytes([0x7F])";
    for (expression, expected) in [
        (
            "chip::Type::new().with_type(true).with_3gamma(true).to_bytes()",
            vec![0x84, 0, 0, 0],
        ),
        ("chip::Type::from_bytes([0x40, 0, 0, 0]).gen_()", vec![1]),
        (
            "[chip::Volts::_4p5v, chip::Volts::_45v, chip::Volts::Minus1p5v].map(|it| it.code())",
            vec![0, 1, 2],
        ),
        (
            "chip::OnlyFixed::new().to_bytes()",
            vec![0xA3, 255, 255, 255, 255, 255, 255, 0],
        ),
        (
            "chip::OnlyFixed::from_bytes([0x5C; 8]).to_bytes()",
            vec![0xAF, 255, 255, 255, 255, 255, 255, 0],
        ),
        (
            "chip::Table::default().v()",
            (0..128).map(|at| at % 64).collect(),
        ),
        (
            "chip::CrateWrite::new().with_e(true).to_bytes()",
            vec![0x81],
        ),
        (&format!("{flags}.acknowledge().to_bytes()"), vec![0xD3]),
        (&format!("{flags}.modify().to_bytes()"), vec![0xD0]),
        (
            &format!("&{init}[..18]"),
            vec![
                0xB0, 0, 0xB1, 0, 0, 1, 255, 0, 1, 255, 0, 1, 255, 0, 1, 235, 0xBE, 128,
            ],
        ),
    ] {
        probes.add_constant(expression.to_owned(), expected);
    }
    probes.check("awkward");
}

#[test]
fn rustdoc_has_no_warning_and_finds_no_doctest() {
    let (folder, library) = (folder("rustdoc"), library());
    run(&mut rust_tool("rustdoc", &folder, &library));
    let report = run(rust_tool("rustdoc", &folder, &library).arg("--test"));
    assert!(report.contains("running 0 tests"), "{report}");
}

#[test]
#[ignore = "needs clippy"]
fn clippy_has_no_warning() {
    let mut clippy = rust_tool("clippy-driver", &folder("clippy"), &library());
    run(clippy.args(["--crate-type=lib", "--emit=metadata"]));
}

#[test]
fn markdown_keeps_texts_as_text() {
    let page = ili9341_codegen::markdown(&load("awkward.yaml"));
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH;
    let (_origin, body) = page.split_once('\n').unwrap();
    let mut text = String::new();
    for event in Parser::new_ext(body, options) {
        match event {
            Event::Text(part) => text += &part,
            Event::SoftBreak => text += " ",
            Event::Start(Tag::Link { dest_url, .. }) => assert!(dest_url.starts_with('#')),
            Event::Start(Tag::Heading { .. } | Tag::Paragraph | Tag::Strong)
            | Event::Start(Tag::Table(_) | Tag::TableHead | Tag::TableRow | Tag::TableCell)
            | Event::End(_) => {}
            markup => panic!("{markup:?} after {text}"),
        }
    }
    assert!(
        text.contains(MARKUP) && text.contains("# A heading - a list"),
        "{text}"
    );
    assert_eq!(
        text.matches("D[7:0] <K>").count(),
        text.matches(MARKUP).count()
    );
}

#[test]
fn json_keeps_texts_as_they_are() {
    let json = ili9341_codegen::json(&load("awkward.yaml"));
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["doc"], MARKUP);
    assert_eq!(json["notes"][2], "Grüße \u{202E} \u{7} \"quoted\"");
}

#[test]
#[cfg(unix)]
fn c_keeps_texts_in_comments_and_names_apart() {
    let folder = folder("awkward-c");
    let headers = ["awkward.yaml", "awkward-panel.yaml"].map(|it| ili9341_codegen::c(&load(it)));
    let uses = "
#ifdef INJECTED
#error a text left its comment
#endif
const unsigned char table[_3_SELF_TABLE_LEN] = _3_SELF_TABLE_RESET;
const unsigned char init[_2P8_INCH_INIT_LEN] = _2P8_INCH_INIT;
const int masks[] = { _3_SELF__A_B__C__MASK, _3_SELF__A__B_C__MASK };
";
    std::fs::write(folder.join("main.c"), headers.concat() + uses).unwrap();
    run(crate::c_headers::cc(&folder).args(["-fsyntax-only", "main.c"]));
}
