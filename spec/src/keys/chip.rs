//! The keys at the top of a chip file.

use super::{
    BLOCK, BUS, COMMAND, CONSTANT, DISPLAY, ENUM, Form::*, Key, Keys, LAYOUT, REGISTER, ROWS, words,
};
use crate::limits;

pub(super) const FORMAT: Key = Key::required("format", Among(&[limits::FORMAT]), "The version of the spec format.");

pub(crate) const DOCS: Keys = Keys::new("Docs", "a description", &[
    Key::optional("doc", Text, "What it is, as plain text."),
    Key::optional("source", Text, "The document and section that it comes from."),
    Key::optional("note", OneOrMany(&Text), "Errata, and the choice made where documents disagree."),
    Key::optional("unverified", Text, "What no source confirms. It shows in all generated docs."),
]);

pub(crate) const CHIP: Keys = Keys::new("Chip", "a chip", &[
    FORMAT,
    Key::required("chip", Name, "The chip's name."),
    Key::optional("extends", Text, "Its parent: a built-in name, or a path relative to this file."),
    Key::optional("address_bits", Among(&[8, 16, 24, 32]),
        "Bits in a register's address, which is sent high byte first. Default: 8."),
    Key::optional("opcode_bits", Among(&[8, 16, 24, 32]),
        "Bits in a command's opcode, which is sent high byte first. Default: 8."),
    Key::optional("addressing", Choice(&words::ADDRESSINGS),
        "Whether each byte has an address (default), or each register."),
    Key::optional("page_select", Name, "The register or command whose one field selects the page."),
    Key::optional("bus", Table(&BUS), "Its frame on I2C and SPI."),
    Key::optional("commands", Map(&Table(&COMMAND)), "The commands that this chip adds, by name."),
    Key::optional("registers", Map(&Table(&REGISTER)), "The registers that it adds."),
    Key::optional("blocks", Map(&Table(&BLOCK)), "Groups of registers, which may repeat."),
    Key::optional("layouts", Map(&Table(&LAYOUT)), "Bytes with fields but no address."),
    Key::optional("enums", Map(&Table(&ENUM)), "Enums that several fields share."),
    Key::optional("constants", Map(&Table(&CONSTANT)), "Figures from the datasheet."),
    Key::optional("override",
        Map(&Either(&[Changes(&COMMAND), Changes(&REGISTER), Changes(&BLOCK), Changes(&ENUM), Changes(&CONSTANT)])),
        "Inherited items by name, with the keys that differ."),
    Key::optional("remove", OneOrMany(&Name), "Inherited items that this chip lacks."),
    Key::optional("display", Table(&DISPLAY), "What a display controller can do."),
    Key::optional("released", Table(&RELEASED), "What keeps the generated types as they were released."),
]).and(&[&ROWS, &DOCS]);

pub(crate) const RELEASED: Keys = Keys::new("Released", "`released`", &[
    Key::optional("parent_types", OneOrMany(&Name), "Overridden commands that keep the parent's Rust type."),
    Key::optional("reversible_types", OneOrMany(&Name),
        "Irreversible commands whose types still implement `Reversible`. `send` compiles but \
         returns an error, and a panel's step that would burn is dropped with a warning."),
    Key::optional("removed_flags", Map(&OneOrMany(&Name)),
        "By command, inherited one-bit fields that are gone. Their getters stay, and give `false`."),
]);
