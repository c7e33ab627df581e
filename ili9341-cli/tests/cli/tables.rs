//! `import` on datasheets' tables.

use ili9341_spec::model::{Chip, Layout, Payload, Spec};

use crate::support::{Folder, Run};

const FIELDS: &str = include_str!("imports/fields.csv");
const GRID: &str = include_str!("imports/grid.md");
const COMMANDS: &str = include_str!("imports/commands.tsv");

pub(crate) fn import(flags: &str, file: impl AsRef<[u8]>) -> Run {
    let line = format!("import input --chip lamp {flags}");
    Folder::new().with("input", file).run(line.trim_end())
}

#[track_caller]
pub(crate) fn chip(run: &Run) -> Chip {
    match ili9341_spec::load_str("lamp.yaml", &run.out).unwrap().spec {
        Spec::Chip(chip) => Chip::clone(&chip),
        Spec::Panel(_) => panic!("{run:?}"),
    }
}

/// Checks for exit code 1, and that only the items in `marked` are.
#[track_caller]
fn assert_doubted(run: &Run, marked: &[&str], message: &str) {
    let chip = chip(run);
    let commands = chip.commands.iter().map(|item| (&item.name, &item.docs));
    let registers = chip.registers.iter().map(|item| (&item.name, &item.docs));
    let doubted = commands
        .chain(registers)
        .filter(|(_, docs)| docs.unverified.is_some());
    let doubted: Vec<_> = doubted.map(|(name, _)| name.as_str()).collect();
    assert_eq!((run.code, &doubted[..]), (1, marked), "{run:?}");
    assert!(run.err.contains(message), "{:?} lacks {message:?}", run.err);
}

#[test]
fn a_row_for_each_field() {
    let run = import("", FIELDS).succeeded();
    let expected = "\
format: 1
chip: lamp

registers:
  control:
    address: 0x10
    reset: 0xD0
    fields:
      ENABLE: { at: 7, doc: 'Turns it on, at once' }
      LEVEL: { at: '6:4', doc: 'Brightness: 0 to 7, in equal steps' }
      BUSY: { at: 0, access: read-only }
  flags:
    address: 0x11
    access: write-1-to-clear
    reset: 0x00
    fields:
      HOT: { at: 1, doc: Above 85 °C }
      OPEN: { at: 0 }
";
    assert_eq!((&*run.out, &*run.err), (expected, ""));
}

#[test]
fn a_column_for_each_bit() {
    let run = import("", GRID).succeeded();
    for part in [
        "mode: { address: 0x0A, reset: 0x98, bits: ['EN X 0 RATE[1:0] G[2:0]'] }",
        "low_bits: { address: 0x10, access: read-only, reset: 0x00, bits: ['COUNT_11_8[3:0] X X X X'] }",
        "address: 0x11\n    bits:\n      - STOP SECONDS[6:0]\n",
    ] {
        assert!(run.out.contains(part), "no {part:?} in {}", run.out);
    }
    assert_eq!(chip(&run).registers.len(), 3);
}

#[test]
fn a_command_list() {
    let expected = "\
commands:
  slpout: { opcode: 0x11, doc: Wakes up }
  rdid: { opcode: 0xDA, read: ['ID1[7:0]'] }
  line:
    opcode: 0x44
    write:
      - 0 0 0 0 0 0 N[9:8]
      - N[7:0]
  ramwr: { opcode: 0x2C, write: pixels }
";
    let run = import("", COMMANDS).succeeded();
    assert!(run.out.ends_with(expected), "{}", run.out);
}

#[test]
fn a_title_may_give_the_register() {
    let table = "8.6.2 RESET Register (Offset = 1Fh) [reset = 80h]\nR-0h\nReset value: 0x80\n\
                 Bit,Name,Access\n7:0,KEY,W\n\nSTATUS (0x20)\nBit,Name,Access\n7:0,CODE,R\n";
    let chip = chip(&import("", table).succeeded());
    let found: Vec<_> = chip
        .registers
        .iter()
        .map(|item| (&*item.name, item.address))
        .collect();
    assert_eq!(found, [("reset", 0x1F), ("status", 0x20)]);
}

#[test]
fn a_title_without_a_table_is_listed() {
    let table = "\"Address: 0x08, Reset: 0x00, Name: XDATA\"\n\
                 \"Address: 0x0B, Reset: 0x40, Name: STATUS\"\nBits,Bit Name\n7:0,CODE\n";
    let run = import("", table);
    assert_doubted(&run, &[], "line 1: `XDATA` has no fields");
    assert!(run.out.contains("status:\n    address: 0x0B"), "{run:?}");
}

#[test]
fn a_caption_ends_the_table_above() {
    let table = "GAIN (0x01)\nBit,Field,Reset\n7:4,HIGH,10b\nTable 3. Gain (continued)\n3:0,LOW,1\n\
                 Table 4. Ranges\nE2,E1,E0\n0,0,1\n";
    let run = import("", table);
    assert_doubted(&run, &[], "line 6: a table that names no register's bits");
    assert!(run.out.contains("reset: 0x21"), "{run:?}");
}

#[test]
fn a_reset_value_keeps_the_base_that_it_states() {
    let table = "Address,Register,Bits,Field,Reset (hex)\n\
                 0,A,15:12,P,Bh\n,,11:0,Q,FFFh\n1,B,15:12,R,1100b\n,,11,S,1b\n,,10:0,T,1b\n";
    let run = import("--byte-order big", table).succeeded();
    for reset in ["reset: 0xBFFF", "reset: 0xC81B"] {
        assert!(run.out.contains(reset), "{run:?}");
    }
}

#[test]
fn an_access_is_found_under_any_heading() {
    let table = "Addr,Name,Serial I/F,7,6,5,4,3,2,1,0\n0,ID,R,ID[7:0]\n";
    assert!(import("", table).succeeded().out.contains("read-only"));
}

#[test]
fn numbered_bits_join_and_unused_ones_need_no_reset() {
    let grid = "Addr,7,6,5,4,3,2,1,0\n0.0,XD15,XD14,XD13,XD12,XD11,XD10,XD9,XD8\n";
    assert!(
        import("", grid)
            .succeeded()
            .out
            .contains("['XD_15_8[7:0]']")
    );

    let fields = "Address,Register,Bits,Field,Reset\n0,COPYRIGHT,7:4,X,5\n,,3:0,Reserved,-\n";
    let run = import("", fields).succeeded();
    assert!(
        run.out.contains("count as 0.\n    reset: 0x50"),
        "{}",
        run.out
    );
    assert_eq!(chip(&run).registers[0].layout.fields[0].name, "x");
}

#[test]
fn separators_encodings_and_line_ends_change_nothing() {
    let expected = import("", COMMANDS).succeeded().out;
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{COMMANDS}")
            .encode_utf16()
            .flat_map(unit)
            .collect()
    };
    let windows_1252 = COMMANDS
        .replace('↑', "?")
        .into_bytes()
        .into_iter()
        .chain(*b"\xA9 Lamps\n");
    let files: [Vec<u8>; 8] = [
        COMMANDS.replace('\t', ",").into(),
        format!("\u{FEFF}sep=;\n{}", COMMANDS.replace('\t', ";")).into(),
        COMMANDS
            .lines()
            .flat_map(|line| format!("| {} |\n", line.replace('\t', " | ")).into_bytes())
            .collect(),
        COMMANDS.replace('\n', "\r\n").into(),
        COMMANDS.replace('\n', "\r").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        windows_1252.collect(),
    ];
    for file in files {
        assert_eq!(import("", file).succeeded().out, expected);
    }
}

#[test]
fn what_is_doubtful_is_marked_with_its_line() {
    for (table, from, to, marked, message) in [
        (
            COMMANDS,
            "(44h)",
            "(45h)",
            &["line"][..],
            "line 6: the opcode is `(45h)`, but its bits make 44h",
        ),
        (
            COMMANDS,
            "N9\t",
            "N[10:9]\t",
            &["line"],
            "line 7: the bits of",
        ),
        (
            COMMANDS,
            "\t1\t↑\t1\t-\tN7",
            "\t1\t1\t↑\t-\tN7",
            &["line"],
            "some rows are read",
        ),
        (
            COMMANDS,
            "LINE\t",
            "\t",
            &["command_44"],
            "line 6: the command has no name",
        ),
        (
            GRID,
            "RATE<1:0>",
            "RATE<2:0>",
            &["mode"],
            "line 5: the bits of",
        ),
        (
            GRID,
            "| 98 |",
            "| B8 |",
            &["mode"],
            "bit 5, which is fixed at 0",
        ),
        (
            GRID,
            "| 11 |",
            "| 0A |",
            &["mode", "seconds"],
            "line 8: `mode` and `seconds` have one address",
        ),
        (
            GRID,
            "| 11 |",
            "| 1l |",
            &[],
            "left out: input: line 8: the address `1l` is not a number",
        ),
        (
            FIELDS,
            "3:1",
            "3:2",
            &["control"],
            "line 3: no row has bit 1",
        ),
        (
            FIELDS,
            "3:1",
            "4:1",
            &["control"],
            "line 6: `Reserved` is left out: its bits are taken",
        ),
        (
            FIELDS,
            "LEVEL[2:0]",
            "LEVEL[3:0]",
            &["control"],
            "line 4: `LEVEL[3:0]` has 4 bits",
        ),
        (
            FIELDS,
            "101b",
            "9",
            &["control"],
            "line 4: the reset value `9` does not fit 3 bits",
        ),
        (
            FIELDS,
            "1,HOT,W1C",
            "1,HOT,RS",
            &["flags"],
            "line 11: `RS` is no known access",
        ),
        (
            FIELDS,
            "11h",
            "11",
            &[],
            "line 10: the address `11` could be decimal or hex",
        ),
    ] {
        assert!(table.contains(from), "{from}");
        assert_doubted(&import("", table.replacen(from, to, 1)), marked, message);
    }
}

#[test]
fn an_empty_cell_is_not_merged_in_a_table_that_has_gaps() {
    let table = "Addr,Name,7,6,5,4,3,2,1,0\n0,A,STOP,,,,,,,GO\n1,B,,,,,,,,ON\n2,C,,,,,N[3:0],,,\n";
    let run = import("", table);
    assert_doubted(
        &run,
        &["a", "b", "c"],
        "line 2: the bits of `STOP GO` add up to 2",
    );
    assert!(run.out.contains("STOP X X X X X X GO"), "{}", run.out);
}

#[test]
fn the_addressing_is_settled_or_asked_for() {
    let table = |second| {
        format!("Address,Register,Bits,Field,Reset\n0x0,A,15:0,V,0x1234\n{second},B,15:0,V,\n")
    };
    assert!(
        import("", table("0x1"))
            .succeeded()
            .out
            .contains("addressing: index")
    );
    assert!(
        import("", table("0x2"))
            .succeeded()
            .out
            .contains("addressing: byte")
    );
    import("", table("0x8")).assert_unusable("--addressing index");

    let run = import("--addressing index", table("0x8")).succeeded();
    assert!(
        run.out.contains("addressing: index") && run.err.contains("--byte-order"),
        "{run:?}"
    );
    let run = import("--addressing byte --byte-order little", table("0x8")).succeeded();
    let value = chip(&run).registers[0].layout.fields[0].get(&[0x34, 0x12]);
    assert_eq!((value, &*run.err), (Some(0x1234), ""));
}

#[test]
fn text_stays_text() {
    let docs = [
        "a: b # c",
        "'quoted\" [x",
        "*/ }, bits: [1]",
        "null",
        "- 12",
        "=1+1",
        "&a !b \\n",
    ];
    let names = ["type", "new", "X", "3V3", "电源", "with_type", "TYPE"];
    let mut table = String::from("Address\tRegister\tBit\tField\tDescription\n0\tlamp\t7\t-\n");
    for (bit, (name, doc)) in names.iter().zip(docs).enumerate() {
        table += &format!("\t\t{bit}\t{name}\t{doc}\n");
    }
    let chip = chip(&import("", table).succeeded());
    let fields = &chip.registers[0].layout.fields;
    for doc in docs {
        let has_it = |field: &ili9341_spec::model::Field| {
            field
                .docs
                .doc
                .as_ref()
                .is_some_and(|own| own.ends_with(doc))
        };
        assert!(fields.iter().any(has_it), "{doc} is not in {fields:#?}");
    }
}

#[test]
fn an_unusable_file_is_refused() {
    for (file, cause) in [
        (&b""[..], "found no table's headings"),
        (b"Name,Age\nAda,36\n", "found no table's headings"),
        (b"PK\x03\x04\0\0", "not a text file"),
        (
            b"Bits,Name\n7:0,DATA\n",
            "line 2: neither a column nor a title gives the address",
        ),
        (
            b"Address,Bits,Name\n0,7:0,\"A\n1,7:0,B\n",
            "line 2: a quote in this row is not closed",
        ),
        (&vec![b','; (2 << 20) + 1], "larger than 2 MiB"),
        (&vec![b'\n'; 50_001], "at most 50000 lines"),
    ] {
        import("", file).assert_unusable(cause);
    }
    Folder::new()
        .run("import missing.csv --chip lamp")
        .assert_unusable("cannot read missing.csv");
}

/// What goes over the wire for a command, apart from the meaning of its bits.
fn shape(payload: &Payload) -> (&'static str, usize) {
    match payload {
        Payload::Write(layout) => ("write", Layout::size(layout)),
        Payload::Read(layout) => ("read", Layout::size(layout)),
        Payload::WritePixels => ("write", usize::MAX),
        Payload::ReadPixels => ("read", usize::MAX),
        _ => ("write", 0),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_vendors_command_lists_agree_with_the_built_in_specs() {
    // The ILI9486's list has lost the parameter of 35h, and has a stray row under C8h.
    for (name, file, least, wrong_in_table) in [
        ("ili9488", "ili9488-command-list.txt", 46, &[][..]),
        ("ili9486", "ili9486-command-list.txt", 39, &[0x35, 0xC8]),
        ("ili9341", "ili9341-command-list.md", 19, &[]),
    ] {
        let path = format!(
            "{}/../../shared/datasheets/{file}",
            env!("CARGO_MANIFEST_DIR")
        );
        let imported = chip(&import("", std::fs::read(path).unwrap()));
        let built_in = ili9341_spec::built_in_chip(name).unwrap();
        let unmarked = imported
            .commands
            .iter()
            .filter(|command| command.docs.unverified.is_none());
        assert!(unmarked.clone().count() >= least, "{name}");
        let differs = |command: &&ili9341_spec::model::Command| {
            let known = built_in
                .commands
                .iter()
                .find(|known| known.opcode == command.opcode);
            known.is_none_or(|known| shape(&known.payload) != shape(&command.payload))
        };
        let wrong: Vec<_> = unmarked
            .filter(differs)
            .map(|command| command.opcode)
            .collect();
        assert_eq!(wrong, wrong_in_table, "{name}");
    }
}
