//! The sessions that `docs/tool.md` and `docs/troubleshooting.md` show.

use std::collections::BTreeSet;

use crate::support::Folder;

#[test]
fn every_session_prints_what_the_manual_shows() {
    let tool = include_str!("../../../docs/tool.md");
    let troubleshooting = include_str!("../../../docs/troubleshooting.md");
    let manual = [tool, troubleshooting].concat().replace('\r', "");
    let sessions = manual
        .split("```console")
        .skip(1)
        .filter_map(|it| it.split("```").next());
    let steps: Vec<_> = sessions.flat_map(|it| it.split("\n$ ").skip(1)).collect();
    assert!(steps.len() > 5);
    let mut folder = Folder::new();
    for step in steps {
        let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
        let printed = match line.split_once(' ').unwrap() {
            ("cat", file) if file.ends_with(".yaml") => folder.read(file),
            ("cat", file) => {
                folder = folder.with(file, shown);
                continue;
            }
            ("ili9341-cli", args) => match args.split_once(" > ") {
                Some((args, _)) => folder.run(args).err,
                None => {
                    let run = folder.run(args);
                    run.out + &run.err
                }
            },
            _ => panic!("{line} cannot be run"),
        };
        assert_eq!(printed.trim_end(), shown.trim_end(), "{line}");
    }
}

#[test]
fn the_json_has_the_keys_that_the_manual_lists() {
    let manual = include_str!("../../../docs/tool.md");
    let section = manual
        .split("### JSON")
        .nth(1)
        .unwrap()
        .split("| In a command")
        .next();
    let rows = section
        .unwrap()
        .lines()
        .filter(|line| line.starts_with("| `"));
    let names = |cell: &str| Vec::from_iter(cell.split('`').skip(1).step_by(2).map(str::to_owned));
    let keys =
        |value: &serde_json::Value| BTreeSet::from_iter(value.as_object().unwrap().keys().cloned());
    let json = crate::support::decode("-c ili9341", "write_cmd(0x11);").json();
    let mut top = BTreeSet::new();
    for row in rows {
        let cells: Vec<_> = row.split('|').collect();
        top.extend(names(cells[1]));
        if cells[2].starts_with(" A list of") {
            let first = &json[&names(cells[1])[0]][0];
            assert_eq!(keys(first), BTreeSet::from_iter(names(cells[2])));
        }
    }
    assert_eq!(keys(&json), top);
}
