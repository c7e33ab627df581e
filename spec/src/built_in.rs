//! The text of the specs that ship with the crate.

/// Name, file and text.
pub(crate) const SPECS: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

/// The names of the built-in specs: the chips, then the panels, each in alphabetical order.
pub fn built_in_names() -> impl Iterator<Item = &'static str> + Clone {
    SPECS.iter().map(|spec| spec.0)
}
