//! What the driver and the simulator can follow of a display's pages, forms and resets.

use crate::{
    chip::Item,
    diagnostics::Report,
    model::{Chip, Display},
};

pub(super) fn check(chip: &Chip, items: &[&Item], report: &mut Report) {
    let Some(display) = &chip.display else { return };
    for item in items {
        let Some(command) = item.command() else {
            continue;
        };
        let name = &command.name;
        if command.page.is_some() && is_driven(chip, display, name) {
            let message = format!("the driver sends `{name}` without selecting a page");
            report
                .error(item.span_of("page"), message)
                .help("leave `page` out");
        }
        if command.resets_chip.is_some() && name != "soft_reset" {
            let message = "the driver takes only `soft_reset` for a display's reset";
            report.error(item.span_of("resets_chip"), message);
        }
        if let Some(first) = &command.form_of {
            let message = format!("the simulator and `decode` will check `{name}` as a `{first}`");
            report.warning(item.span_of("form_of"), message);
        }
    }
}

/// Whether it is a standard command, or one that an ability names.
fn is_driven(chip: &Chip, display: &Display, name: &str) -> bool {
    let standard = chip.lineage().find(|chip| chip.name == Display::STANDARD);
    let scans = [
        &display.internal_scan,
        &display.rgb_interface,
        &display.vsync_interface,
    ];
    let changes = scans
        .into_iter()
        .flatten()
        .chain(display.deep_standby.iter().map(|standby| &standby.enter));
    let keys = display
        .command_sets
        .iter()
        .flat_map(|set| set.unlock.iter().chain(&set.lock));
    let burns = display
        .nv_memory
        .iter()
        .flat_map(|nv| [&nv.write, &nv.start.command, &nv.status]);
    let mut named = (changes.map(|change| &change.command))
        .chain(keys.chain(&display.standard_page).map(|sent| &sent.command))
        .chain(burns)
        .chain(display.identity.iter().map(|identity| &identity.command))
        .chain(display.frame_rate.iter().map(|rate| &rate.command))
        .chain(display.read_index.iter().map(|index| &index.command));
    Display::REQUIRED_COMMANDS.contains(&name)
        || standard.is_some_and(|standard| standard.command(name).is_some())
        || named.any(|other| other == name)
}
