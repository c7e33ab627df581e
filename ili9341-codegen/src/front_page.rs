//! The front page of a chip's own crate: what the chip is, and its register map.

use ili9341_spec::{
    model::{Chip, Docs},
    names,
};

use crate::{describe, prose};

pub(crate) fn source(chip: &Chip) -> String {
    let fallback = format!("Typed access to the {} chip.", chip.name);
    let mut blocks = prose::paragraphs(chip.docs.doc.as_deref().unwrap_or(&fallback));
    blocks.extend(prose::remarks(&chip.docs));
    blocks.push(format!(
        "Each register or command is a `Copy` type with `const` getters and setters. The module\n\
         [`device`] sends them to {} on a bus, blocking or async.",
        link(&chip.name)
    ));
    if !chip.registers.is_empty() {
        let mut table =
            String::from("| Address | Register | Access | Purpose |\n|---|---|---|---|");
        for register in &chip.registers {
            let page = register.page.map(|page| format!(", page {page}"));
            table += &format!(
                "\n| {}h{} | {} | {} | {} |",
                describe::address(register, register.full_address),
                page.unwrap_or_default(),
                link(&register.name),
                describe::access(register.access),
                purpose(&register.docs),
            );
        }
        blocks.extend(["## Register map".to_owned(), table]);
    }
    if !chip.commands.is_empty() {
        let mut table = String::from("| Opcode | Command | Purpose |\n|---|---|---|");
        for command in &chip.commands {
            let (name, purpose) = (link(&command.name), purpose(&command.docs));
            let opcode = describe::opcode(command, command.full_opcode);
            table += &format!("\n| {opcode}h | {name} | {purpose} |");
        }
        blocks.extend(["## Commands".to_owned(), table]);
    }
    blocks.join("\n\n") + "\n"
}

fn link(name: &str) -> String {
    format!("[`{0}`](type@crate::{0})", names::type_name(name))
}

/// The first sentence, as a table cell.
fn purpose(docs: &Docs) -> String {
    let doc = prose::inline(docs.doc.as_deref().unwrap_or_default());
    let sentence = doc.split_inclusive(". ").next().unwrap_or_default().trim();
    let mark = docs.unverified.as_ref().map(|_| " **Unverified.**");
    format!("{sentence}{}", mark.unwrap_or_default())
}
