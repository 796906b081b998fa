//! Godot's text format for scenes and resources: `[sections]`, each with `key = value` lines.

use std::collections::BTreeMap;

use surefoot_files::FileError;

use crate::map::figure::Spot;

const MAX_DEPTH: usize = 32;
const MAX_VALUES: usize = 4_000_000;

#[derive(Debug, PartialEq)]
pub(super) enum Variant {
    Nothing,
    Switch(bool),
    Number(f64),
    Text(String),
    List(Vec<Variant>),
    Table(Vec<(Variant, Variant)>),
    /// A type with only numbers in it: a vector, or a packed array.
    Numbers(Vec<f64>),
    /// Any other type with its first argument, such as `ExtResource("1")`.
    Typed(String, Box<Variant>),
}

#[derive(Default)]
pub(super) struct Section {
    pub(super) tag: String,
    pub(super) heading: BTreeMap<String, Variant>,
    pub(super) body: BTreeMap<String, Variant>,
}

impl Variant {
    pub(super) fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub(super) fn numbers(&self) -> &[f64] {
        if let Self::Numbers(numbers) = self { numbers } else { &[] }
    }

    pub(super) fn spot(&self) -> Option<Spot> {
        self.numbers().try_into().ok()
    }

    pub(super) fn spots(&self) -> Vec<Spot> {
        self.numbers().as_chunks().0.to_vec()
    }

    pub(super) fn list(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            Self::Typed(_, inner) => inner.list(),
            _ => &[],
        }
    }

    /// Also of a `NodePath` or the like.
    pub(super) fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Typed(_, inner) => inner.text(),
            _ => None,
        }
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (&str, &Self)> {
        let entries = if let Self::Table(entries) = self { &entries[..] } else { &[] };
        entries.iter().filter_map(|(key, value)| Some((key.text()?, value)))
    }

    pub(super) fn get(&self, key: &str) -> Option<&Self> {
        self.entries().find(|(known, _)| *known == key).map(|(_, value)| value)
    }
}

impl Section {
    pub(super) fn text(&self, key: &str) -> Option<&str> {
        self.heading.get(key)?.text()
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    values: usize,
}

pub(super) fn parse(text: &str) -> Result<Vec<Section>, FileError> {
    let (mut parser, mut sections) =
        (Parser { text, rest: text, values: 0 }, Vec::<Section>::new());
    while parser.peek().is_some() {
        if parser.take('[') {
            let mut section = Section { tag: parser.word().into(), ..Section::default() };
            while !parser.take(']') {
                let key = parser.word().to_owned();
                parser.expect('=')?;
                section.heading.insert(key, parser.value(0)?);
            }
            parser.count()?;
            sections.push(section);
        } else {
            let section = sections.last_mut().ok_or_else(|| parser.error("expected ["))?;
            let key = if parser.peek() == Some('"') {
                parser.string()?
            } else {
                parser.until(['=', '\n']).trim().into()
            };
            parser.expect('=')?;
            section.body.insert(key, parser.value(0)?);
        }
    }
    Ok(sections)
}

impl<'a> Parser<'a> {
    fn error(&self, cause: &str) -> FileError {
        let cause = if self.rest.is_empty() { "it ends in the middle of a value" } else { cause };
        FileError::new(format!("the Godot file is damaged: {cause}"))
            .at_offset(self.text, self.text.len() - self.rest.len())
    }

    /// The next letter that is neither white space nor in a comment.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with(';') {
            self.until(['\n']);
            self.rest = self.rest.trim_start();
        }
        self.rest.chars().next()
    }

    fn take(&mut self, letter: char) -> bool {
        let is_next = self.peek() == Some(letter);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn expect(&mut self, letter: char) -> Result<(), FileError> {
        if self.take(letter) { Ok(()) } else { Err(self.error(&format!("expected {letter}"))) }
    }

    fn split(&mut self, at: Option<usize>) -> &'a str {
        let (taken, rest) = self.rest.split_at(at.unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn until<const N: usize>(&mut self, ends: [char; N]) -> &'a str {
        self.split(self.rest.find(ends))
    }

    fn word(&mut self) -> &'a str {
        self.peek();
        self.split(self.rest.find(|it: char| !it.is_alphanumeric() && !"_+-.".contains(it)))
    }

    fn string(&mut self) -> Result<String, FileError> {
        self.expect('"')?;
        let mut text = self.until(['"', '\\']).to_owned();
        while let Some(escaped) = self.rest.strip_prefix('\\') {
            let mut letters = escaped.chars();
            text.extend(letters.next().map(|it| if it == 'n' { '\n' } else { it }));
            self.rest = letters.as_str();
            text += self.until(['"', '\\']);
        }
        self.expect('"').map(|()| text)
    }

    fn count(&mut self) -> Result<(), FileError> {
        self.values += 1;
        if self.values > MAX_VALUES {
            return Err(FileError::new("the file has more than the limit of 4 million values"));
        }
        Ok(())
    }

    /// Reads values up to `end`, whatever stands between them.
    fn each(
        &mut self,
        end: char,
        depth: usize,
        mut keep: impl FnMut(Variant),
    ) -> Result<(), FileError> {
        while !self.take(end) {
            keep(self.value(depth + 1)?);
            if !self.take(',') && !self.take(':') && self.peek() != Some(end) {
                return Err(self.error(&format!("expected , or {end}")));
            }
        }
        Ok(())
    }

    fn value(&mut self, depth: usize) -> Result<Variant, FileError> {
        if depth > MAX_DEPTH {
            return Err(self.error(&format!("it nests deeper than the limit of {MAX_DEPTH}")));
        }
        self.count()?;
        let mut items = Vec::new();
        if self.take('&') || self.take('^') || self.peek() == Some('"') {
            return self.string().map(Variant::Text);
        } else if self.take('[') {
            self.each(']', depth, |item| items.push(item))?;
            return Ok(Variant::List(items));
        } else if self.take('{') {
            self.each('}', depth, |item| items.push(item))?;
            let mut items = items.into_iter();
            return Ok(Variant::Table(
                std::iter::from_fn(|| items.next().zip(items.next())).collect(),
            ));
        }
        let word = self.word();
        // The element type of `Array[int]([1, 2])`.
        if matches!(word, "Array" | "Dictionary") && self.rest.starts_with('[') {
            self.value(depth + 1)?;
        }
        if self.rest.starts_with('(') && self.take('(') {
            let (mut numbers, mut first, before) = (Vec::new(), None, self.values);
            self.values = 0;
            self.each(')', depth, |item| match item {
                Variant::Number(number) => numbers.push(number),
                other => drop(first.get_or_insert(other)),
            })?;
            // A packed number costs far less than a value.
            self.values = before + self.values.saturating_sub(numbers.len());
            return Ok(first.map_or(Variant::Numbers(numbers), |it| {
                Variant::Typed(word.into(), Box::new(it))
            }));
        }
        Ok(match word {
            "" => return Err(self.error("expected a value")),
            "true" | "false" => Variant::Switch(word == "true"),
            "inf" | "-inf" | "inf_neg" | "nan" => Variant::Number(0.0),
            _ => word
                .parse()
                .ok()
                .filter(|it: &f64| it.is_finite())
                .map_or(Variant::Nothing, Variant::Number),
        })
    }
}
