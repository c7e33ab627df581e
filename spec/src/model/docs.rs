/// The prose attached to an item. All of it is plain text, never markup.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Docs {
    /// What the item is.
    pub doc: Option<String>,
    /// The document and section that it comes from.
    pub source: Option<String>,
    /// Errata, and choices made where documents disagree.
    pub notes: Vec<String>,
    /// What no source confirms.
    pub unverified: Option<String>,
}
