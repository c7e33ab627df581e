//! `generate --format crate`. `cargo xtask trial` builds and packages what it writes.

use std::fs;

use crate::support::Folder;

const SPEC: &str = "format: 1\nchip: lamp\nregisters:\n  level: { address: 0x10, doc: How bright., bits: ['LEVEL[7:0]'] }\n";
const GENERATE: &str = "generate lamp.yaml --format crate --output out";

fn generated() -> Folder {
    let folder = Folder::new().with("lamp.yaml", SPEC);
    folder.run(GENERATE).succeeded();
    folder
}

#[test]
fn the_crate_stands_alone_with_only_what_it_needs() {
    let folder = generated();
    let manifest = folder.read("out/Cargo.toml");
    assert!(
        manifest.contains("name = \"lamp\"") && !manifest.contains("ili9341"),
        "{manifest}"
    );
    let map = folder.read("out/src/generated/front_page.md");
    assert!(
        map.contains("| 10h | [`Level`](type@crate::Level) | read-write | How bright. |"),
        "{map}"
    );
    let support = folder.read("out/src/generated/support.rs");
    assert!(support.contains("pub mod asynch") && support.contains("pub type I2cDevice"));
    for needless in [
        "DisplayChip",
        "mod ability",
        "struct Fraction",
        "pub type SpiDevice",
        "trait WriteCommand",
        "maybe_async",
        "enum CheckedError",
        "pub type DcDevice",
    ] {
        assert!(!support.contains(needless), "it has {needless}");
    }
}

#[test]
fn a_second_run_keeps_the_authors_files() {
    let folder = generated();
    let manifest = folder.read("out/Cargo.toml").replace("0.1.0", "2.0.0");
    let library = folder.read("out/src/lib.rs") + "pub mod driver;\n";
    let folder = folder
        .with("out/Cargo.toml", &manifest)
        .with("out/src/lib.rs", &library)
        .with("out/src/driver.rs", "// Mine.\n")
        .with("lamp.yaml", SPEC.replace("0x10", "0x11"));

    let stale = folder.read("out/src/generated/mod.rs");
    let check = folder.run(&format!("{GENERATE} --check"));
    assert!(
        check.code == 1 && check.out.contains("\n-| 10h") && check.out.contains("\n+| 11h"),
        "{check:?}"
    );
    assert_eq!(folder.read("out/src/generated/mod.rs"), stale);

    assert_eq!(folder.run(GENERATE).succeeded().err, "");
    assert_ne!(folder.read("out/src/generated/mod.rs"), stale);
    let kept = ["Cargo.toml", "src/lib.rs", "src/driver.rs"]
        .map(|name| folder.read(&format!("out/{name}")));
    assert_eq!(kept, [&*manifest, &library, "// Mine.\n"]);

    let windows = folder
        .read("out/src/generated/mod.rs")
        .replace('\n', "\r\n");
    let folder = folder.with("out/src/generated/mod.rs", windows);
    assert_eq!(
        folder.run(&format!("{GENERATE} --check")).succeeded().out,
        ""
    );
}

#[test]
fn a_file_in_the_way_stops_the_run() {
    for name in ["out/src/generated/support.rs", "out/src/generated.rs"] {
        let folder = Folder::new()
            .with("lamp.yaml", SPEC)
            .with(name, "// Mine.\n");
        let run = folder.run(GENERATE);
        assert!(
            run.code == 1 && run.err.contains("is in the way"),
            "{run:?}"
        );
        assert_eq!(folder.read(name), "// Mine.\n");
        assert!(!folder.path("out/Cargo.toml").exists());
    }
}

#[test]
fn an_existing_crate_is_told_what_to_add() {
    let folder = Folder::new()
        .with("lamp.yaml", SPEC)
        .with("out/src/lib.rs", "// Mine.\n");
    assert!(
        folder
            .run(GENERATE)
            .succeeded()
            .err
            .contains("mod generated;")
    );
    assert_eq!(folder.read("out/src/lib.rs"), "// Mine.\n");
}

#[test]
fn check_writes_nothing_and_takes_any_format() {
    let folder = Folder::new().with("lamp.yaml", SPEC);
    assert_eq!(folder.run(&format!("{GENERATE} --check")).code, 1);
    assert_eq!(folder.names(), ["lamp.yaml"]);

    let header = "generate lamp.yaml --format c --output lamp.h";
    folder.run(header).succeeded();
    folder.run(&format!("{header} --check")).succeeded();
    fs::write(folder.path("lamp.h"), "").unwrap();
    assert_eq!(folder.run(&format!("{header} --check")).code, 1);
}

#[test]
fn a_crate_needs_a_chip_and_a_folder() {
    let folder = Folder::new();
    folder
        .run("generate ft6206 --format crate")
        .assert_unusable("--output");
    let run = folder.run("generate mi0283qt --format crate --output out");
    assert!(
        run.code == 1 && run.err.contains("this is a panel"),
        "{run:?}"
    );
}

#[test]
fn the_tool_prints_the_schema() {
    let schema = Folder::new().run("schema").succeeded().json();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../spec/schema.json");
    let in_checkout: serde_json::Value = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
    assert_eq!(schema, in_checkout);
}
