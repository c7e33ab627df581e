//! Time from YAML text to finished output. `cargo xtask bench-codegen` runs it.

use std::{
    env,
    hint::black_box,
    process::Command,
    thread,
    time::{Duration, Instant},
};

use cpu_time::ProcessTime;
use ili9341_spec::model::{Cell, Chip, Field, Layout, Row, Scale};
use serde_json::{Map, Value, json};

const RUNS: usize = 15;

fn main() {
    // The loader keeps built-in specs, so each timing of them needs a process of its own.
    if let Some(job) = env::args().skip_while(|it| it != "--once").nth(1) {
        println!("{}", built_in_specs(&job).as_micros());
        return;
    }
    println!("| Job | Clock | Median of {RUNS} |\n|---|---|---|");
    for (job, label) in [
        (
            "threads",
            "Every built-in spec, a thread each as in `cargo xtask codegen` | Wall",
        ),
        ("all", "Every built-in spec, on one thread | CPU"),
        ("ili9341", "The ILI9341 | CPU"),
    ] {
        println!("| {label} | {:.0?} |", median(|| in_new_process(job)));
    }
    let chip = ili9341_spec::built_in_chip("ili9341").expect("it is built in");
    let [one, ten] = [1, 10].map(|copies| {
        let text = copies_of(&chip, copies);
        let time = median(|| {
            let start = ProcessTime::now();
            let loaded = ili9341_spec::load_str("copies.yaml", &text).expect("copies are valid");
            black_box(ili9341_codegen::rust(&loaded.spec));
            start.elapsed()
        });
        let size = text.len() / 1000;
        println!("| {copies} x the ILI9341's tables ({size} kB) | CPU | {time:.0?} |");
        time
    });
    let growth = ten.div_duration_f64(one);
    println!("\nTen times the tables take {growth:.1} times as long.");
}

fn built_in_specs(job: &str) -> Duration {
    let generate = |name: &str| {
        let spec = ili9341_spec::load(name).expect("it is built in").spec;
        black_box(ili9341_codegen::rust(&spec));
    };
    let (wall, cpu) = (Instant::now(), ProcessTime::now());
    match job {
        "threads" => {
            thread::scope(|scope| {
                for name in ili9341_spec::built_in_names() {
                    scope.spawn(move || generate(name));
                }
            });
            return wall.elapsed();
        }
        "all" => ili9341_spec::built_in_names().for_each(generate),
        name => generate(name),
    }
    cpu.elapsed()
}

fn in_new_process(job: &str) -> Duration {
    let program = env::current_exe().expect("the benchmark has a path");
    let run = Command::new(program).args(["--once", job]).output();
    let printed = String::from_utf8(run.expect("the benchmark starts").stdout).expect("text");
    Duration::from_micros(printed.trim().parse().expect("a time"))
}

fn median(mut measure: impl FnMut() -> Duration) -> Duration {
    let mut times = [(); RUNS].map(|()| measure());
    times.sort();
    times[RUNS / 2]
}

/// A spec with each of the chip's tables `copies` times: as layouts, for opcodes would run out.
fn copies_of(chip: &Chip, copies: usize) -> String {
    let mut text = String::from("format: 1\nchip: copies\nlayouts:\n");
    for copy in 0..copies {
        for command in &chip.commands {
            let Some(Layout { rows, fields, .. }) = command.layout() else {
                continue;
            };
            let fields = fields
                .iter()
                .map(|it| (it.datasheet_name.clone(), field(it)));
            let layout = present(json!({
                "doc": command.docs.doc,
                "source": command.docs.source,
                "note": command.docs.notes,
                "bits": Value::from_iter(rows.iter().map(row)),
                "fields": Map::from_iter(fields),
            }));
            text += &format!("  copy{copy}_{}: {layout}\n", command.name);
        }
    }
    text
}

fn row(row: &Row) -> String {
    let cells = row.cells.iter().map(|cell| match cell {
        Cell::Bits { field, high, low } => format!("{field}[{high}:{low}]"),
        Cell::Fixed(bit) => u8::from(*bit).to_string(),
        _ => "X".to_owned(),
    });
    let cells = cells.collect::<Vec<_>>().join(" ");
    match row.count {
        1 => cells,
        count => format!("{count} * {cells}"),
    }
}

fn field(field: &Field) -> Value {
    let ranges = |ranges: &[_]| Value::from_iter(ranges.iter().map(|range| format!("{range:?}")));
    let variants = field.enumeration.as_ref().map(|enumeration| {
        let variants = enumeration.variants.iter();
        Value::from_iter(variants.map(|it| (it.name.clone(), it.code)))
    });
    let quantity = field.quantity.as_ref().map(|quantity| {
        let mut object = match &quantity.scale {
            Scale::Linear { zero, step } => {
                json!({ "zero": zero, "step": step, "range": ranges(&quantity.codes) })
            }
            Scale::Table(rows) => {
                json!({ "table": Value::from_iter(rows.iter().map(|it| (it.0.to_string(), it.1))) })
            }
            _ => json!({}),
        };
        object["unit"] = json!(quantity.unit);
        object
    });
    present(json!({
        "name": field.name,
        "doc": field.docs.doc,
        "signed": field.signed,
        "range": variants.is_none().then(|| ranges(&field.legal)),
        "enum": variants,
        "quantity": quantity,
    }))
}

fn present(mut object: Value) -> Value {
    if let Some(object) = object.as_object_mut() {
        object.retain(|_, value| !value.is_null());
    }
    object
}
