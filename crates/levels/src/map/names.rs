//! What a layer, a tile or an object is called, and what its properties say.

use std::rc::Rc;

use super::figure::Spot;
use crate::meaning::{Meaning, Pattern, Role, Tint, has_word};

/// The most bytes of a name that are kept.
const LONGEST: usize = 200;
/// The most names, and the most properties, that one thing keeps.
const MOST: usize = 64;
/// Properties whose text is a class by another name.
const CLASS_KEYS: [&str; 7] = ["type", "class", "kind", "collision", "tiletype", "material", "tag"];
/// The property that states a [`Meaning`] outright.
pub(crate) const MEANING_KEY: &str = "surefoot";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Switch(bool),
    Number(f64),
    Text(Rc<str>),
    /// Another object, by its id.
    Object(u32),
    /// Places, from the thing's own.
    Points(Rc<[Spot]>),
}

#[derive(Clone, Default)]
pub(crate) struct Names {
    /// Its own name first, if it has one.
    names: Vec<Rc<str>>,
    /// How many of the names, from the first, are a name and not a class.
    proper: usize,
    properties: Vec<(Rc<str>, Value)>,
}

fn clipped(name: &str) -> Rc<str> {
    let name = name.trim();
    name[..name.floor_char_boundary(LONGEST)].into()
}

/// `move_x`, `moveX` and `Move X` are one key.
fn is_key(key: &str, wanted: &str) -> bool {
    let letters = key.chars().filter(|it| it.is_alphanumeric());
    letters.flat_map(char::to_lowercase).eq(wanted.chars())
}

impl Value {
    /// Old editors store every value as text.
    pub(crate) fn of_text(text: &str) -> Self {
        let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
        let switch = text.trim().to_lowercase().parse().ok();
        switch
            .map(Self::Switch)
            .or(number.map(Self::Number))
            .unwrap_or_else(|| Self::Text(clipped(text)))
    }

    pub(crate) fn of_json(value: &serde_json::Value) -> Option<Self> {
        let text = value.as_str().map(Self::of_text);
        text.or(value.as_bool().map(Self::Switch)).or(value.as_f64().map(Self::Number))
    }
}

impl Names {
    pub(crate) fn new<'a>(name: &'a str, classes: impl IntoIterator<Item = &'a str>) -> Self {
        let names = [name].into_iter().chain(classes).filter(|name| !name.trim().is_empty());
        let proper = usize::from(!name.trim().is_empty());
        Self { names: names.take(MOST).map(clipped).collect(), proper, properties: Vec::new() }
    }

    pub(crate) fn with<'a>(
        mut self,
        properties: impl IntoIterator<Item = (&'a str, Value)>,
    ) -> Self {
        for (key, value) in properties.into_iter().take(MOST) {
            if let (Value::Text(class), true) =
                (&value, CLASS_KEYS.iter().any(|it| is_key(key, it)))
            {
                self.names.extend(Some(class.clone()).filter(|class| !class.is_empty()));
            }
            self.properties.push((clipped(key), value));
        }
        self
    }

    /// These names, and then those of a template or a tile, whose properties count where these have none.
    pub(crate) fn within(mut self, base: &Self) -> Self {
        let is_new =
            |(key, _): &&(Rc<str>, Value)| self.properties.iter().all(|(own, _)| own != key);
        let inherited: Vec<_> = base.properties.iter().filter(is_new).cloned().collect();
        self.properties.extend(inherited);
        self.properties.truncate(MOST);
        if self.proper == 0 && base.proper == 1 {
            self.proper = 1;
            self.names.insert(0, base.names[0].clone());
        }
        let new = base.names.iter().filter(|name| !self.names.contains(name));
        self.names
            .extend(new.take(MOST.saturating_sub(self.names.len())).cloned().collect::<Vec<_>>());
        self
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.names.is_empty() && self.properties.is_empty()
    }

    /// Whether a name, a class or a property that is switched on fits.
    pub(super) fn fit(&self, pattern: &Pattern) -> bool {
        self.is_called(pattern) || self.switches().any(|(key, is_on)| is_on && pattern.fits(key))
    }

    pub(super) fn is_called(&self, pattern: &Pattern) -> bool {
        self.names.iter().any(|name| pattern.fits(name))
    }

    pub(super) fn has_word(&self, known: &str) -> bool {
        self.names.iter().any(|name| has_word(name, known))
    }

    /// Its own name, or else its class.
    pub(crate) fn name(&self) -> Option<&str> {
        self.names.first().map(|name| &**name)
    }

    /// Its class, or else its own name: what it shares with others of its kind.
    pub(super) fn kind(&self) -> Option<&str> {
        self.names.get(self.proper).map(|name| &**name).or(self.name())
    }

    /// The first of the properties called `keys`, which are in lower case and without punctuation.
    pub(crate) fn property(&self, keys: &str) -> Option<&Value> {
        let find = |wanted| self.properties.iter().find(|(key, _)| is_key(key, wanted));
        keys.split_whitespace().find_map(find).map(|(_, value)| value)
    }

    pub(super) fn number(&self, keys: &str) -> Option<f64> {
        if let Some(Value::Number(number)) = self.property(keys) { Some(*number) } else { None }
    }

    pub(crate) fn text(&self, keys: &str) -> Option<&str> {
        if let Some(Value::Text(text)) = self.property(keys) { Some(text) } else { None }
    }

    pub(super) fn values(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.properties.iter().map(|(key, value)| (&**key, value))
    }

    fn switches(&self) -> impl Iterator<Item = (&str, bool)> {
        self.values().filter_map(|(key, value)| match value {
            // These say what a door needs, and do not make it a key.
            Value::Switch(_) if has_word(key, "need require has") => None,
            Value::Switch(is_on) => Some((key, *is_on)),
            Value::Number(amount) if is_key(key, "damage") => Some((key, *amount > 0.0)),
            Value::Number(bit @ (0.0 | 1.0)) if has_word(key, "solid collide oneway deadly") => {
                Some((key, *bit == 1.0))
            }
            _ => None,
        })
    }

    /// Whether a property such as `deadly` is off, and none such is on.
    pub(super) fn denies_harm(&self) -> bool {
        let mut said = self
            .switches()
            .filter(|(key, _)| Role::of_name(key).is_some_and(Role::is_deadly))
            .peekable();
        said.peek().is_some() && said.all(|(_, is_on)| !is_on)
    }

    /// The meaning that it states in our own words.
    pub(super) fn stated(&self) -> Option<Role> {
        self.text(MEANING_KEY)?.parse().ok().map(|Meaning(role)| role)
    }

    pub(super) fn by_property(&self) -> Option<Role> {
        self.stated().or_else(|| Role::of_switches(self.switches()))
    }

    pub(super) fn by_class(&self) -> Option<Role> {
        self.names[self.proper..].iter().find_map(|class| role_of(class))
    }

    /// Whether it says that it needs a key.
    pub(super) fn is_locked(&self) -> bool {
        match self.property("locked key needskey requireskey") {
            Some(Value::Switch(is_locked)) => *is_locked,
            Some(Value::Text(key)) => !key.is_empty(),
            _ => self.has_word("locked"),
        }
    }

    /// The colour that a property or a name gives it.
    pub(super) fn tint(&self) -> Tint {
        let named = self.text("colour color key keytype").into_iter();
        named.chain(self.names.iter().map(|name| &**name)).find_map(Role::tint_of).unwrap_or(0)
    }

    /// By class before name, but a door called "exit" is the exit.
    pub(super) fn by_name(&self) -> Option<Role> {
        let is_vague = |role: Role| {
            role.is_picture() || matches!(role, Role::Door(_) | Role::Aid | Role::Unknown)
        };
        match (self.by_class(), self.names[..self.proper].iter().find_map(|name| role_of(name))) {
            (Some(class), Some(end @ (Role::Start | Role::Exit))) if is_vague(class) => Some(end),
            (Some(class), Some(name)) if class.is_solid() && is_kind_of_ground(name) => Some(name),
            (class, name) => class.or(name),
        }
    }

    /// By property before name, unless the property only says whether it collides.
    pub(crate) fn role(&self) -> Option<Role> {
        let says_it_collides = || {
            self.switches().any(|(key, is_on)| {
                is_on && has_word(key, "solid collide collision collidable oneway")
            })
        };
        let role = match (self.stated(), self.by_property(), self.by_name()) {
            (Some(stated), ..) => return Some(stated),
            // A player that `can_climb` is no ladder, and an enemy is left out however deadly.
            (_, Some(_), Some(who @ (Role::Start | Role::Exit | Role::Actor)))
                if !says_it_collides() =>
            {
                who
            }
            (_, Some(property), Some(name)) if property.is_solid() && is_kind_of_ground(name) => {
                name
            }
            (_, Some(Role::Scenery), Some(name)) if !name.is_ground() => name,
            (_, property, name) => property.or(name)?,
        };
        Some(if matches!(role, Role::Key(0) | Role::Door(0)) {
            role.tinted(self.tint())
        } else {
            role
        })
    }
}

fn role_of(name: &str) -> Option<Role> {
    Role::of_feature_name(name).or_else(|| Role::of_name(name))
}

/// Whether a role tells more about something that collides than that it does.
fn is_kind_of_ground(role: Role) -> bool {
    role.is_terrain() && !role.is_solid()
        || matches!(role, Role::Door(_) | Role::Lift(_) | Role::Threat)
}
