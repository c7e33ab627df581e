use crate::support::{chip, command, field};

cases! {
    field_unknown: command("write:\n  - 0 0 0 0 LEVEL[3:0]\nfields: { LEVL: { name: lit } }");
    field_without_rows: command("fields: { LEVEL: { name: lit } }\nreset: [0]");
    field_not_a_map: field("brightness");
    field_access_in_command: field("{ access: write-1-to-clear }");
    range_too_wide: field("{ range: 0..=16 }");
    range_too_wide_signed: field("{ signed: true, range: [-9..=0, 7] }");
    range_reversed: field("{ range: 9..=3 }");
    range_exclusive: field("{ range: 0..8 }");
    range_empty: field("{ range: [] }");
    enum_too_wide(2): field("{ enum: { top: 15, over: 16, far: 0x100 } }");
    enum_named_too_wide: field("{ enum: big }") + "enums:\n  big: { values: { a: 16, b: 17 } }";
    enum_unknown: field("{ enum: levl }") + "enums:\n  level: { values: { low: 0 } }";
    enum_empty: field("{ enum: {} }");
    enum_as_list: field("{ enum: [low, high] }");
    enum_code_repeated: field("{ enum: { low: 1, dim: 0x1 } }");
    enum_code_missing: field("{ enum: { low: { doc: Dim. } } }");
    enum_code_negative: field("{ enum: { low: -1 } }");
    enum_and_range: field("{ enum: { low: 0 }, range: 0..=3 }");
    enum_signed: field("{ enum: { low: 0 }, signed: true }");
    enum_without_values: chip("enums:\n  level: { doc: Levels. }");
    quantity_without_unit: field("{ quantity: { step: 5 } }");
    quantity_without_step: field("{ quantity: { unit: mV } }");
    quantity_unit_symbol: field("{ quantity: { unit: '%', step: 5 } }");
    quantity_step_zero: field("{ quantity: { unit: mV, step: 0 } }");
    quantity_overflow: field("{ quantity: { unit: nV, zero: 7, step: 200000000 } }");
    quantity_range_illegal: field("{ range: 2..=9, quantity: { unit: mV, step: 5, range: 1..=9 } }");
    quantity_table_and_step: field("{ quantity: { unit: Hz, step: 1, table: { 0: 60 } } }");
    quantity_table_empty: field("{ quantity: { unit: Hz, table: {} } }");
    quantity_code_illegal: field("{ quantity: { unit: Hz, table: { 16: 60 } } }");
    quantity_code_repeated: field("{ quantity: { unit: Hz, table: { 10: 60, 0xA: 70 } } }");
}
