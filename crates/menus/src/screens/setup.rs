//! Setting up a run of one mode, and how to play it.

use bevy_ecs::prelude::*;
use surefoot_controls::{Control, Controls};
use surefoot_difficulty::{Pacing, Rating};
use surefoot_game::{Mode, Request, RunSpec};
use surefoot_hud::paint::{LINE, Paint, keycaps_width, wrap};
use surefoot_hud::{lessons_for, score_text};
use surefoot_physics::{Hero, Physics};
use surefoot_records::{Store, best_for, hero_called, spec_of};
use surefoot_saves::Choices;
use surefoot_scene::{Align, Shade};

use super::parts::{capitalised, pacing_title};
use crate::intents::Intents;
use crate::page::{Item, Page, Style};
use crate::preferences::{change, settings};
use crate::screen::{Entry, Screen};
use crate::seed::SeedChoice;
use crate::session::{self, Session};

/// A run of `mode` as it is set up.
pub(super) fn spec(world: &World, mode: &'static dyn Mode, seed: u64) -> RunSpec {
    let about = mode.about();
    let choices = settings(world).modes.get(about.name).cloned().unwrap_or_default();
    let mut request = Request { difficulty: choices.difficulty, ..Request::new(mode, seed) };
    if let Some(hero) = choices.hero.filter(|_| about.uses_hero) {
        request.hero = hero_called(mode, &hero).unwrap_or(request.hero);
    }
    RunSpec { pacing: choices.pacing, ..RunSpec::new(mode, request) }
}

fn choose(world: &mut World, mode: &dyn Mode, edit: impl FnOnce(&mut Choices)) {
    change(world, |settings| edit(settings.modes.entry(mode.about().name.into()).or_default()));
}

fn start(world: &mut World, mode: &'static dyn Mode, watch: bool) {
    let seed = *world.resource::<SeedChoice>();
    let spec = RunSpec { watch, ..spec(world, mode, seed.draw()) };
    session::start(world, spec, seed != SeedChoice::Random);
}

pub(super) fn page(world: &World, mode: &'static dyn Mode) -> Page {
    let (about, spec) = (mode.about(), spec(world, mode, 0));
    let best = best_for(&spec, world.resource::<Store>().records());
    let mut page = Page::with_icon(about.title, 250, about.name);
    page.add(Item::new("Start", move |world| start(world, mode, false)).help(about.blurb));
    if about.uses_hero {
        let hero = &spec.request.hero;
        if Hero::built_in_names().any(|name| name == hero.sprite) {
            page.decor.sprite([page.width - 12, 12], format!("hero/{}/run", hero.sprite));
        }
        page.add(hero_dial(mode, hero));
    }
    let rating = spec.request.difficulty;
    let difficulty = Item::dial("Difficulty", rating, move |world, nudge| {
        let rating = Rating::new(nudge.along(rating.get(), [0, 100], 5));
        choose(world, mode, |choices| choices.difficulty = rating);
    });
    page.add(difficulty.help("Where the run starts, from 0 to 100."));
    if !about.endless {
        page.add(pacing_dial(mode, spec.pacing));
    }
    page.add(seed_dial(*world.resource()));
    page.add(
        Screen::Entry(Entry::seed())
            .link("Type a seed")
            .help("The same seed always makes the same levels."),
    );
    if let Some((best, spec)) = best.and_then(|best| Some((best, spec_of(best, mode)?))) {
        let race =
            Item::new("Race your best", move |world| session::start(world, spec.clone(), true));
        let score = Style::Noted(score_text(best.score, about));
        page.add(race.styled(score).help("Its levels again, against its ghost."));
    }
    let watch = Item::new("Watch the AI", move |world| start(world, mode, true));
    page.add(watch.help("It has beaten every level that you see."));
    page.add(Screen::Help(mode).link("How to play").help("The controls of this game."));
    page.add_back();
    page
}

fn hero_dial(mode: &'static dyn Mode, hero: &Hero) -> Item {
    let own = mode.default_hero().name;
    let others = Hero::built_in_names().filter(|name| *name != own);
    let names: Vec<_> = [None].into_iter().chain(others.map(Some)).collect();
    let index = names.iter().position(|name| *name == Some(&hero.name)).unwrap_or(0);
    let dial = Item::dial("Hero", capitalised(&hero.name), move |world, nudge| {
        let name = names[nudge.around(index, names.len())];
        choose(world, mode, |choices| choices.hero = name.map(String::from));
    });
    dial.help(describe(hero, mode))
}

fn describe(hero: &Hero, mode: &dyn Mode) -> String {
    let is_acrobat = hero.wall_jump_height > 0.0 && hero.dash_distance > 0.0;
    let knacks = [
        (is_acrobat && mode.has_every_move(), ", kicks off walls and dashes"),
        (hero.air_jumps > 0, ", and again in the air"),
        (hero.glide_speed > 0.0, ", and glides"),
        (hero.friction < Hero::default().friction / 2.0, ", and slides"),
    ];
    let knack = knacks.iter().find(|(has, _)| *has).map_or("", |(_, knack)| knack);
    format!("Jumps {:.1} tiles{knack}.", hero.jump_height)
}

fn pacing_dial(mode: &'static dyn Mode, pacing: Pacing) -> Item {
    const ALL: [(Pacing, &str); 3] = [
        (Pacing::Ramp, "Each stage is harder than the last."),
        (Pacing::Fixed, "Stays at the difficulty that you dial."),
        (Pacing::Adaptive, "Follows how often you die."),
    ];
    let index = ALL.iter().position(|(one, _)| *one == pacing).unwrap_or(0);
    let dial = Item::dial("Pacing", pacing_title(pacing), move |world, nudge| {
        choose(world, mode, |choices| choices.pacing = ALL[nudge.around(index, ALL.len())].0);
    });
    dial.help(ALL[index].1)
}

fn seed_dial(seed: SeedChoice) -> Item {
    let (value, help, next) = match seed {
        SeedChoice::Random => ("Random".into(), "New levels every run.", SeedChoice::Daily),
        SeedChoice::Daily => ("Daily".into(), "The same for everyone today.", SeedChoice::Random),
        SeedChoice::Typed(seed) => {
            let digits = seed.to_string();
            let shown = if digits.len() > 13 { format!("{}...", &digits[..11]) } else { digits };
            (shown, "The same levels every run.", SeedChoice::Random)
        }
    };
    Item::dial("Seed", value, move |world, _| world.insert_resource(next)).help(help)
}

pub(super) fn help(world: &World, mode: &'static dyn Mode) -> Page {
    const KEYS_WIDTH: i32 = 76;
    let (controls, device) = (world.resource::<Controls>(), world.resource::<Intents>().device);
    let mut page = Page::new("How to play", 290);
    page.text(mode.about().blurb);
    page.y += 4;
    let in_play = world.get_resource::<Physics>().filter(|_| world.contains_resource::<Session>());
    let physics = in_play.copied().unwrap_or_else(|| spec(world, mode, 0).request.hero.physics());
    let lessons = lessons_for(mode, &physics);
    let shortcuts = [
        (vec![controls.label(Control::Hint, device)], "show me the way on from here"),
        (vec![device.pause_label().into()], "pause"),
    ];
    let lines = lessons.map(|lesson| (controls.labels(lesson.buttons, device), lesson.text));
    for (keys, text) in lines.chain(shortcuts) {
        page.decor.keycaps([KEYS_WIDTH - keycaps_width(&keys), page.y], &keys);
        for line in wrap(text, page.width - KEYS_WIDTH) {
            page.decor.text([KEYS_WIDTH + 4, page.y + 2], line, Align::Left, Shade::Darkest);
            page.y += LINE;
        }
        page.y += 2;
    }
    page.rule();
    page.add_back();
    page
}
