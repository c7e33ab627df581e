//! The C headers compile together, and say what the Rust says.

use std::{fs, path::Path, process::Command};

use ili9341_spec::{
    model::{Chip, Encoding, Field, Layout, Panel, Payload, Reset, Spec},
    names,
};

use crate::{
    probes::Probes,
    toolchain::{folder, module, run},
};

/// The system's C compiler in `folder`, at its strictest.
pub(crate) fn cc(folder: &Path) -> Command {
    let mut cc = Command::new("cc");
    cc.current_dir(folder);
    cc.args(["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"]);
    cc
}

#[test]
fn all_headers_compile_as_one_unit_and_agree_with_the_rust() {
    let folder = folder("c");
    let (mut includes, mut facts) = (String::new(), Facts::default());
    let mut probes = Probes::default();
    let built_in =
        ili9341_spec::built_in_names().map(|name| (name, ili9341_spec::load(name).unwrap().spec));
    for (name, spec) in built_in.chain(crate::KINDS.map(|name| (name, crate::kind(name)))) {
        if crate::KINDS.contains(&name) {
            probes.add_module(name, &ili9341_codegen::rust(&spec));
        }
        fs::write(folder.join(format!("{name}.h")), ili9341_codegen::c(&spec)).unwrap();
        includes += &format!("#include \"{name}.h\"\n");
        match &spec {
            Spec::Chip(chip) => facts.chip(chip),
            Spec::Panel(panel) => facts.panel(panel),
        }
    }
    let lines: String = facts
        .0
        .iter()
        .map(|(c, _)| format!("    SHOW({c});\n"))
        .collect();
    let program = format!("{includes}{includes}{SHOW}\nint main(void) {{\n{lines}}}\n");
    fs::write(folder.join("main.c"), program).unwrap();
    run(cc(&folder).args(["main.c", "-o", "main"]));

    let printed = run(&mut Command::new(folder.join("main")));
    assert_eq!(printed.lines().count(), facts.0.len());
    for (line, (_, rust)) in printed.lines().zip(facts.0) {
        let numbers = line.split_whitespace().map(|it| it.parse().unwrap());
        probes.add_constant(rust, numbers.collect());
    }
    probes.check("c");
}

const SHOW: &str = r#"
#include <stdio.h>
static void show(const long long *values, size_t count) {
    while (count--) printf("%lld ", *values++);
    puts("");
}
#define SHOW(...) do { \
    const long long values[] = __VA_ARGS__; \
    show(values, sizeof values / sizeof *values); \
} while (0)
#define PATTERN(byte) (((byte) * 157LL + 0xA6) % 256)
"#;

/// C initialisers, each with the Rust expression that must give the same numbers.
#[derive(Default)]
struct Facts(Vec<(String, String)>);

fn upper(name: &str) -> String {
    names::snake_case(name).to_uppercase()
}

impl Facts {
    fn number(&mut self, c: String, rust: String) {
        self.0.push((format!("{{ {c} }}"), rust));
    }

    fn chip(&mut self, chip: &Chip) {
        let (prefix, module) = (upper(&chip.name), module(&chip.name));
        let paths = |name: &str| {
            (
                format!("{prefix}_{}", upper(name)),
                format!("{module}::{}", names::type_name(name)),
            )
        };
        if chip.display.is_some() {
            let marker = paths(&chip.name).1;
            for it in ["WIDTH", "HEIGHT", "RESET_PULSE_US"] {
                let rust = format!("<{marker} as ili9341_regs::display::DisplayChip>::{it}");
                self.number(format!("{prefix}_DISPLAY_{it}"), rust);
            }
        }
        for it in chip.constants.iter().map(names::constant_identifier) {
            self.number(format!("{prefix}_{it}"), format!("{module}::{it}"));
        }
        for it in &chip.enums {
            let (c, rust) = paths(&it.name);
            for name in it.variants.iter().map(|variant| &variant.name) {
                let rust = format!("{rust}::{}.code()", names::variant_name(name));
                self.number(format!("{c}_{}", upper(name)), rust);
            }
            for variant in it
                .variants
                .iter()
                .filter(|it| it.codes != [it.code..=it.code])
            {
                let name = names::variant_name(&variant.name);
                for code in 0..=16 {
                    let matches = format!("{c}_{}_MATCHES({code})", upper(&variant.name));
                    self.number(
                        matches,
                        format!("{rust}::from_code({code}) == Ok({rust}::{name})"),
                    );
                }
            }
        }
        for it in &chip.commands {
            let (c, rust) = paths(&it.name);
            self.number(format!("{c}_OPCODE"), format!("{rust}::OPCODE"));
            // The C has this chip's waits and reset value, and the Rust type those of an ancestor.
            if (chip.lineage()).any(|chip| chip.released.parent_types.contains(&it.name)) {
                continue;
            }
            for wait in &it.waits {
                let awake = if wait.only_if_awake { "_IF_AWAKE" } else { "" };
                let before = wait
                    .before
                    .iter()
                    .map(|it| format!("_BEFORE_{}", upper(it)));
                let name = format!("WAIT{awake}{}_US", before.collect::<String>());
                self.number(format!("{c}_{name}"), format!("{rust}::{name}"));
            }
            if let (Payload::Transfer(_), Some(reply)) = (&it.payload, it.reply()) {
                self.layout(
                    &format!("{c}_REPLY"),
                    &format!("{rust}Reply"),
                    reply,
                    &Reset::Unknown,
                );
            }
            if let Some(layout) = it.layout() {
                self.layout(&c, &rust, layout, &it.resets.power_on);
            } else if it.payload == Payload::None {
                self.number(format!("{c}_LEN"), format!("size_of::<{rust}>()"));
            }
        }
        for it in &chip.registers {
            let (c, rust) = paths(&it.name);
            self.number(format!("{c}_ADDRESS"), format!("{rust}::ADDRESS"));
            if it.page.is_some() {
                self.number(
                    format!("{c}_PAGE"),
                    format!("<{rust} as ili9341_regs::map::Located>::PAGE?"),
                );
            }
            if it.repeat.is_some() {
                let last = match it.irregular[..] {
                    [] => format!("{c}_ADDRESS + ({c}_COUNT - 1) * {c}_STRIDE"),
                    _ => format!("(int[]){c}_ADDRESSES[{c}_COUNT - 1]"),
                };
                self.number(last, format!("*{rust}::ADDRESSES.last()?"));
            }
            self.layout(&c, &rust, &it.layout, &it.resets.power_on);
        }
        for it in &chip.layouts {
            let (c, rust) = paths(&it.name);
            self.layout(&c, &rust, &it.layout, &Reset::Unknown);
        }
    }

    fn layout(&mut self, c: &str, rust: &str, layout: &Layout, reset: &Reset) {
        self.number(format!("{c}_LEN"), format!("size_of::<{rust}>()"));
        if reset.known().is_some() {
            self.0
                .push((format!("{c}_RESET"), format!("{rust}::RESET.to_bytes()")));
        }
        let pattern: Vec<_> = (0..layout.size())
            .map(|byte| (byte * 157 + 0xA6) % 256)
            .collect();
        // Rust gives a name's lowest code, and C the bits.
        let has_synonyms = |field: &Field| {
            let mut variants = field.enumeration.iter().flat_map(|it| &it.variants);
            variants.any(|it| it.codes != [it.code..=it.code])
        };
        for field in layout
            .fields
            .iter()
            .filter(|it| it.width < 64 && !has_synonyms(it) && it.encoding == Encoding::Binary)
        {
            let mut code = format!(
                "{rust}::from_bytes({pattern:?}).{}()",
                names::method_name(&field.name)
            );
            if field.repeat.is_some() {
                code += &format!("[{}]", field.count() - 1);
            }
            if field.enumeration.is_some() {
                let has_reserved = !(0..1 << field.width).all(|code| field.allows(code));
                code += if has_reserved {
                    ".map_or_else(|it| it.0 as u32, |it| it as u32)"
                } else {
                    ".code()"
                };
            } else if field.signed {
                code += &format!(" as u64 & {}", u64::MAX >> (64 - field.width));
            }
            self.number(
                last_element(&format!("{c}_{}", upper(&field.name)), field),
                code,
            );
        }
    }

    fn panel(&mut self, panel: &Panel) {
        let c = upper(&panel.name);
        let name = names::type_name(&panel.name);
        let rust = format!("<ili9341_regs::panels::{name} as ili9341_regs::panel::Panel>");
        for (c_name, rust_name) in [
            ("WIDTH", "SIZE.0"),
            ("HEIGHT", "SIZE.1"),
            ("COLUMN_OFFSET", "OFFSET.0"),
            ("PAGE_OFFSET", "OFFSET.1"),
            ("BGR", "COLOR_ORDER == ili9341_regs::panel::ColorOrder::Bgr"),
            ("MIRROR_X", "MIRROR_X"),
            ("MIRROR_Y", "MIRROR_Y"),
            ("INVERTED", "INVERTED"),
            ("SHORT_WINDOW_WRITES", "SHORT_WINDOW_WRITES"),
            ("INIT_LEN", "INIT.as_bytes().len()"),
        ] {
            self.number(format!("{c}_{c_name}"), format!("{rust}::{rust_name}"));
        }
        self.0
            .push((format!("{c}_INIT"), format!("{rust}::INIT.as_bytes()")));
    }
}

/// C that takes a field's last element out of the test pattern, with the macros that start `c`.
fn last_element(c: &str, field: &Field) -> String {
    let (c, slices) = match field.packed.last() {
        Some(slices) => (format!("{c}_{}", field.count() - 1), slices),
        None => (c.to_owned(), &field.slices),
    };
    let offset = field
        .repeat
        .filter(|_| field.packed.is_empty())
        .map(|_| format!(" + ({c}_COUNT - 1) * {c}_STRIDE"));
    let offset = offset.unwrap_or_default();
    let parts = slices.iter().map(|slice| {
        let low = slice.field_shift;
        let c = match slices.len() {
            1 => c.clone(),
            _ => format!("{c}_BITS_{}_{low}", low + slice.width - 1),
        };
        format!("((PATTERN({c}_BYTE{offset}) & {c}_MASK) >> {c}_SHIFT << {low})")
    });
    parts.collect::<Vec<_>>().join(" | ")
}
