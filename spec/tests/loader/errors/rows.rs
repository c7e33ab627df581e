use crate::support::{command, rows};

cases! {
    row_too_short: rows("0 0 0 LEVEL[3:0]");
    row_too_long: rows("0 0 0 0 LEVEL[4:0]");
    row_of_one_bit: rows("LEVEL");
    row_endless: rows(&"0 ".repeat(65));
    row_error_hides_nothing_else(2): command(
        "write:\n  - LEVEL[15:9]\n  - LEVEL[7:0]\nreset: [0, 0]\nfields: { LEVEL: { range: 0..=65535, nam: x } }"
    );
    row_not_a_text: command("write:\n  - [0, 0, 1]");
    rows_not_a_list: command("write: 0 0 0 0 LEVEL[3:0]");
    rows_empty: command("write: []");
    reply_of_bytes: command("read: bytes");
    cell_without_spaces: rows("0000 LEVEL[3:0]");
    cell_unclosed: command("write:\n  - 0 0 0 0 LEVEL[3:0\nfields: { LEVEL: { name: lit } }");
    cell_reversed: rows("0 0 0 0 LEVEL[0:3]");
    cell_not_a_name: rows("0 0 0 0 LEV$L[3:0]");
    field_too_wide: rows("0 0 0 0 0 0 0 BIG[64]");
    field_gap: rows("LEVEL[10:3]\n0 0 0 0 0 0 LEVEL[1:0]");
    field_without_low_bits: rows("0 DPI[6:4] 0 DBI[2:0]");
    field_overlap: rows("LEVEL[14:7]\nLEVEL[7:0]");
    flag_twice: rows("0 0 0 0 0 ON 0 ON");
    array_across_rows: rows("4 * LEVEL[15:8]\nLEVEL[7:0]");
    repeat_zero: rows("0 * LEVEL[7:0]");
    repeat_huge: rows("4000000000 * LEVEL[7:0]");
    item_too_long: rows("4096 * A[7:0]\nB[7:0]");
}
