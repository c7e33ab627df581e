//! Tokens to source that only a compiler reads. It replaces `print` without the feature
//! `pretty`.

use proc_macro2::TokenStream;

/// Joins the lines of a comment.
pub(super) const LINE_BREAK: &str = "\n ";

/// A line for each group of items.
pub(super) fn items(groups: impl IntoIterator<Item = TokenStream>) -> String {
    let lines = groups.into_iter().map(|group| group.to_string() + "\n");
    lines.collect()
}
