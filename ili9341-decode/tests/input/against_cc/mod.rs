//! Generated C programs give the same bytes here as when a C compiler builds them, or an error.

mod drivers;
mod language;

use std::{fs, process::Command};

use ili9341_decode::input::Options;

use crate::try_parse;

/// A seeded source of choices.
struct Writer(u64);

impl Writer {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    fn pick<'a>(&mut self, options: &[&'a str]) -> &'a str {
        options[self.below(options.len())]
    }
}

/// Each program follows `head` and has a function `init@`. Only the compiler sees `stubs`.
fn compare(head: &str, stubs: &str, program: fn(&mut Writer) -> String) {
    let count = std::env::var("C_PROGRAMS").map_or(100, |it| it.parse().unwrap());
    let mut writer = Writer(15);
    let programs: Vec<_> = (0..count)
        .map(|n: usize| program(&mut writer).replace('@', &format!("_{n}")))
        .collect();
    let calls: String = (0..count)
        .map(|n| format!("init_{n}(); puts(\"\");"))
        .collect();
    let folder = tempfile::tempdir().unwrap();
    let (source, binary) = (folder.path().join("all.c"), folder.path().join("all"));
    fs::write(folder.path().join("hal.h"), stubs).unwrap();
    fs::write(
        &source,
        format!(
            "{head}#include <hal.h>\n{}int main(void) {{ {calls} }}",
            programs.concat()
        ),
    )
    .unwrap();
    // Building the grammars needs a C compiler too, so there is one.
    let built = Command::new("cc")
        .args(["-w", "-fwrapv", "-I"])
        .arg(folder.path())
        .arg("-o")
        .args([&binary, &source])
        .output()
        .unwrap();
    assert!(
        built.status.success(),
        "{}",
        String::from_utf8_lossy(&built.stderr)
    );
    let sent = String::from_utf8(Command::new(binary).output().unwrap().stdout).unwrap();
    assert_eq!(sent.lines().count(), count);

    let (mut wrong, mut refused) = (Vec::new(), Vec::new());
    for (program, sent) in programs.iter().zip(sent.lines()) {
        match try_parse(format!("{head}{program}"), &Options::default()) {
            Ok(parsed) if parsed.errors().is_empty() => {
                if parsed.steps != sent[2..] {
                    wrong.push(format!(
                        "{program}sends {}\ngives {}\n",
                        &sent[2..],
                        parsed.steps
                    ));
                }
            }
            other => refused.push(other.map(|it| it.messages)),
        }
    }
    println!("{} of {count} are refused: {refused:?}", refused.len());
    assert!(
        wrong.is_empty(),
        "{} of {count} are misread:\n{}",
        wrong.len(),
        wrong.join("\n")
    );
    assert!(refused.len() <= count / 10);
}
