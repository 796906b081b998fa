//! The user's rules, held against a map.

use super::model::{Map, NUMBER_BITS, Palette};
use super::names::Names;
use crate::meaning::{Pattern, Role, Rule};
use crate::options::Options;

pub(super) struct Rulebook(Vec<(Rule, Pattern)>);

/// Whether a pattern names this tile: by number, class, property or picture.
pub(super) fn fits_tile(pattern: &Pattern, palette: &Palette, number: u32) -> bool {
    pattern.fits_number(palette.number(number))
        || palette.kinds.get(&number).is_some_and(|kind| {
            kind.names.fit(pattern) || kind.picture.as_ref().is_some_and(|it| pattern.fits(it))
        })
}

impl Rulebook {
    pub(super) fn new(options: &Options) -> Self {
        let with_pattern = |rule: Rule| (Pattern::new(&rule.name), rule);
        Self(
            options
                .all_rules()
                .into_iter()
                .map(with_pattern)
                .map(|(it, rule)| (rule, it))
                .collect(),
        )
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &(Rule, Pattern)> {
        self.0.iter()
    }

    pub(super) fn role_of(&self, names: &Names) -> Option<Role> {
        // To ignore a layer "foreground" is not to ignore all that is drawn in front.
        let fits = |(rule, pattern): &&(Rule, Pattern)| match rule.meaning.0 {
            Role::Scenery => names.is_called(pattern),
            _ => names.fit(pattern),
        };
        self.iter().find(fits).map(|(rule, _)| rule.meaning.0)
    }

    pub(super) fn role_of_id(&self, id: u32) -> Option<Role> {
        self.iter().find(|(_, pattern)| pattern.fits_id(id)).map(|(rule, _)| rule.meaning.0)
    }

    pub(super) fn role_of_tile(&self, palette: &Palette, number: u32) -> Option<Role> {
        let found = self.iter().find(|(_, pattern)| fits_tile(pattern, palette, number));
        found.map(|(rule, _)| rule.meaning.0)
    }

    /// Takes out the rules that name nothing in the map.
    pub(super) fn remove_idle(&mut self, map: &Map) -> Vec<Rule> {
        let names_something = |pattern: &Pattern| {
            map.declared.iter().any(|names| names.fit(pattern))
                || map.layers.iter().any(|layer| {
                    let (palette, cells) =
                        (&layer.palette, layer.patches.iter().flat_map(|it| &it.cells));
                    let shown = layer.objects.iter().filter_map(|object| object.tile);
                    let mut numbers = cells.map(|cell| cell & NUMBER_BITS).chain(shown);
                    layer.all_names().any(|names| names.fit(pattern))
                        || layer.objects.iter().any(|it| {
                            it.names.fit(pattern) || it.id.is_some_and(|id| pattern.fits_id(id))
                        })
                        || palette.kinds.keys().any(|&number| fits_tile(pattern, palette, number))
                        || pattern.has_numbers()
                            && numbers.any(|it| it != 0 && pattern.fits_number(palette.number(it)))
                })
        };
        self.0
            .extract_if(.., |(_, pattern)| !names_something(pattern))
            .map(|(rule, _)| rule)
            .collect()
    }
}
