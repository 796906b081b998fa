//! A value of a project file, whose errors know their place.

use std::fmt::Display;
use std::str::FromStr;

use surefoot_files::FileError;
use toml::Spanned;
use toml::de::DeValue;

#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    pub(super) key: &'a str,
    pub(super) inner: &'a Spanned<DeValue<'a>>,
    /// The whole file.
    pub(super) source: &'a str,
}

impl<'a> Value<'a> {
    pub(super) fn place(self, error: FileError) -> FileError {
        error.at_offset(self.source, self.inner.span().start)
    }

    pub(super) fn must_be(self, what: &str) -> FileError {
        self.place(FileError::new(format!("{} must be {what}", self.key)))
    }

    /// A table's entries in the order of the file.
    pub(super) fn entries(self) -> Option<Vec<Self>> {
        let table = self.inner.get_ref().as_table()?;
        let mut entries: Vec<_> =
            table.iter().map(|(key, inner)| Self { key: key.get_ref(), inner, ..self }).collect();
        entries.sort_by_key(|entry| entry.inner.span().start);
        Some(entries)
    }

    /// A list's items. Anything else is a list of one.
    pub(super) fn items(self) -> Vec<Self> {
        match self.inner.get_ref().as_array() {
            Some(items) => items.iter().map(|inner| Self { inner, ..self }).collect(),
            None => vec![self],
        }
    }

    pub(super) fn number(self) -> Option<f64> {
        match self.inner.get_ref() {
            DeValue::Integer(whole) => {
                i64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|it| it as f64)
            }
            DeValue::Float(number) => number.as_str().parse().ok(),
            _ => None,
        }
    }

    /// Text, or a number as it would be written.
    pub(super) fn text(self) -> Result<String, FileError> {
        let text = self.inner.get_ref().as_str().map(str::to_owned);
        text.or(self.number().map(|number| number.to_string()))
            .ok_or_else(|| self.must_be("text in quotes"))
    }

    /// As a flag would parse it. `[3, 4]` is `3,4`.
    pub(super) fn parse<T: FromStr<Err: Display>>(self) -> Result<T, FileError> {
        let parts: Vec<_> = self.items().into_iter().map(Self::text).collect::<Result<_, _>>()?;
        parts
            .join(",")
            .parse()
            .map_err(|fault| self.place(FileError::new(format!("{}: {fault}", self.key))))
    }
}
