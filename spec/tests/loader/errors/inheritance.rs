use crate::support::{child, chip};

const BROKEN: &str = "=== broken.yaml\nformat: 1\nchip: broken\ndisplay: { size: 1 }\ncommands:\n  \
    a: { opcode: 1, wait: 5 }\n  b: { opcode: 1 }\n";

cases! {
    parent_misspelt: chip("extends: mipi_dsc\noverride: { nop: { opcode: 1 } }\nremove: [idle_on]");
    parent_without_extension: chip("extends: parent");
    parent_file_missing: chip("extends: gone.yaml\ncommands:\n  a: { opcode: 1, wait: { sleep_out: 1ms } }");
    parent_is_a_folder: chip("extends: chips\n=== chips/a.yaml\n");
    parent_is_a_panel: chip("extends: mi0283qt");
    parent_of_the_same_name: "format: 1\nchip: parent\nextends: parent.yaml\n";
    parent_errors_once(4): chip("extends: broken.yaml\noverride: { a: { doc: A., opcod: 3 } }") + BROKEN;
    cycle_of_one: chip("extends: spec.yaml");
    cycle_of_two: chip("extends: other.yaml\n=== other.yaml\nformat: 1\nchip: other\nextends: spec.yaml");
    override_missing_name: child("override:\n  rat: { opcode: 0xB2 }");
    override_without_parent: chip("override:\n  rate: { opcode: 0xB2 }");
    override_with_null: child("override:\n  rate: null");
    override_removed: child("remove: [rate]\noverride:\n  rate: { opcode: 0xB2 }");
    override_key_misspelt: child("override:\n  rate:\n    write: ['V[7:0]']\n    rest: [0]");
    override_field_missing: child("override:\n  rate: { fields: { RTM: { name: x } } }");
    override_leaves_reset_behind: child("override:\n  rate: { write: ['V[7:0]'] }");
    override_leaves_range_behind: child("override:\n  rate: { fields: { RTN: { enum: { slow: 27 } } } }");
    override_leaves_write_behind: child("override:\n  gamma: { read: pixels }");
    override_widens_shared_enum: child("override:\n  depth: { values: { deeper: 4 } }");
    override_takes_an_opcode: child("override:\n  sleep_in: { opcode: 0x11 }");
    remove_missing_name: child("remove: [gama]");
    remove_twice: child("remove: [gamma, gamma]");
    remove_enum_in_use: child("remove: [depth]");
    remove_index_in_use: child("remove: [index]");
    add_inherited_name: child("commands:\n  rate: { opcode: 0xB1 }");
    taken_name_hides_no_other_error(2): child("commands:\n  rate: { opcode: 0x70 }\n  a: { opcode: 0x71, wait: { nothing: 1ms } }");
    name_taken_by_another_kind_is_one_error: child("commands:\n  depth: { opcode: 0x70 }\n  a: { opcode: 0x71, wait: { depth: 1ms } }");
    add_inherited_opcode: child("commands:\n  speed: { opcode: 0xB1 }");
}
