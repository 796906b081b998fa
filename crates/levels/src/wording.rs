//! Lists and counts in messages.

use surefoot_files::printable;

/// The most items that a message lists.
const LISTED: usize = 12;

/// The items with commas between, cut short if there are many.
pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let shown =
        items.by_ref().take(LISTED).map(|item| printable(&item)).collect::<Vec<_>>().join(", ");
    match items.count() {
        0 if shown.is_empty() => "none".into(),
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}

/// Such as `1 tile` or `3 tiles`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
