//! Reads a chip file and lays it over its parent.

mod block;
mod bus;
mod cells;
mod checks;
mod codes;
mod command;
mod constant;
mod copies;
mod display;
pub(crate) mod earlier;
mod effects;
mod enums;
mod fields;
mod inherit;
mod item;
mod named_codes;
mod payload;
mod positions;
mod prohibited;
mod quantity;
mod read_item;
mod register;
mod released;
mod resets;
mod resolved;
mod rows;
mod rules;
mod scope;
mod settings;
pub(crate) mod step;
mod waits;

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

pub(crate) use codes::{contains, describe};
pub(crate) use item::{Item, Kind, Part};
pub(crate) use resolved::ResolvedChip;

use self::{scope::Scope, settings::Settings};
use crate::{
    diagnostics::Report,
    keys, loader,
    model::{Bus, Chip, Display, Docs},
    order::sort_by_number,
    syntax::{Node, Table},
};

/// Loads the chips that a file names, and collects the errors of all the files.
pub(crate) trait ChipLoader {
    /// The chip that the value of `extends` or `chip` names.
    fn chip(&mut self, reference: &Node) -> Option<Arc<ResolvedChip>>;

    fn report(&mut self) -> &mut Report;
}

pub(crate) fn resolve(root: &Node, loader: &mut impl ChipLoader) -> Option<ResolvedChip> {
    let errors_before = loader.report().count();
    let (table, docs) = Table::documented(root, &root.span, &keys::CHIP, loader.report())?;
    let extends = table.get("extends");
    let resolved_parent = extends.and_then(|reference| loader.chip(reference));
    let parent = resolved_parent.as_deref();
    let report = loader.report();

    let name_node = table.get("chip");
    let name = name_node.and_then(|node| node.name(report)).unwrap_or("?");
    let name_span = name_node.map_or(&root.span, |node| &node.span);
    let complete =
        !table.has_bad_keys && parent.map_or(extends.is_none(), |parent| parent.complete);

    let inherited = match parent {
        Some(parent) => parent.settings.clone(),
        None if extends.is_some() => Settings::UNKNOWN,
        None => Settings::DEFAULT,
    };
    let settings = inherited.with_keys(&table, report);

    let (mut items, complete) = inherit::gather(&table, parent, complete, report);
    for item in items.iter_mut().filter(|it| !it.span.same_file(&root.span)) {
        if let Some(change) = settings.change_to(&inherited, item, root) {
            item.span = change.clone();
        }
    }
    let commands = items.iter().filter(|item| item.kind == Kind::Command);
    let inherited_enums = parent.iter().flat_map(|parent| &parent.model.enums);
    let mut scope = Scope {
        chip: name,
        file: &root.span,
        complete,
        settings: &settings,
        commands: commands.map(|item| item.name.clone()).collect(),
        enums: HashMap::new(),
        named: Scope::named_in(&items),
        inherited_enums: inherited_enums
            .map(|found| (found.name.as_str(), found))
            .collect(),
    };
    for stage in 0..Item::STAGES {
        for item in items.iter_mut().filter(|item| item.stage() == stage) {
            item.read(&scope, report);
        }
        scope.learn(&items, stage);
    }

    let inherited = parent.and_then(|parent| parent.display.as_ref());
    let is_standard = root.span.source.built_in && name == Display::STANDARD;
    let is_display = table.get("display").is_some() || inherited.is_some();
    let standard = (is_display && !is_standard)
        .then(loader::standard)
        .flatten();
    let display = display::merge(table.get("display"), inherited, standard.as_deref());
    let mut model = assemble(name, docs, &settings, &items);
    model.built_in = root.span.source.built_in;
    model.parent = parent.map(|parent| parent.model.clone());
    let change = table.entry("display").or(table.entry("remove"));
    let change = change.map_or(name_span, |entry| &entry.span);
    let since = report.count();
    let chips = (&model, standard.as_ref().map(|chip| &*chip.model));
    model.display = display::read(display.as_ref(), change, chips, &items, &scope, report);
    if parent.is_some_and(|parent| !parent.valid) {
        report.forget_inherited(since, change);
    }
    report.attribute_to(since, change);

    let inherited = parent.and_then(|parent| parent.bus.as_ref());
    let bus = bus::read(&table, inherited, name_span, &mut model, report);
    model.released = released::read(&table, &model, &scope, report);

    bus::check_commands(&model, &items, report);
    checks::run(&model, name_span, &items, report);
    if complete {
        checks::pages(settings.page_select.as_ref(), root, &items, report);
    }
    Some(ResolvedChip {
        parent: resolved_parent,
        model: model.into(),
        items,
        complete,
        valid: report.count() == errors_before,
        display,
        bus,
        settings,
        display_span: change.clone(),
    })
}

fn assemble(name: &str, docs: Docs, settings: &Settings, items: &[Item]) -> Chip {
    let page_select = settings.page_select.as_ref().and_then(Node::as_str);
    let mut chip = Chip {
        name: name.into(),
        built_in: false,
        parent: None,
        docs,
        display: None,
        bus: Bus::default(),
        address_bits: settings.address_bits,
        addressing: settings.addressing,
        page_select: page_select.map(str::to_owned),
        commands: Vec::new(),
        registers: Vec::new(),
        blocks: Vec::new(),
        layouts: Vec::new(),
        enums: Vec::new(),
        constants: Vec::new(),
        released: Default::default(),
    };
    let mut listed = HashSet::new();
    for item in items {
        let unlisted = item.enums().filter(|found| listed.insert(&found.name));
        chip.enums.extend(unlisted.cloned());
        match item.part.as_deref() {
            Some(Part::Command(command)) => chip.commands.push(command.clone()),
            Some(Part::Register(register)) => chip.registers.push(register.clone()),
            Some(Part::Block(block)) => chip.blocks.push(block.clone()),
            Some(Part::Record(record)) => chip.layouts.push(record.clone()),
            Some(Part::Constant(constant)) => chip.constants.push(constant.clone()),
            Some(Part::Enum(_)) | None => {}
        }
    }
    sort_by_number(&mut chip.commands, |command| {
        command.page.map_or(-1, i64::from) << 1 | i64::from(command.form_of.is_some())
    });
    sort_by_number(&mut chip.commands, |command| {
        i64::from(command.full_opcode) << (32 - command.opcode_bits)
    });
    sort_by_number(&mut chip.registers, |register| {
        let place = register.page.map_or(-1, i64::from) << 32 | i64::from(register.full_address);
        place << 1 | i64::from(register.form_of.is_some())
    });
    chip
}
