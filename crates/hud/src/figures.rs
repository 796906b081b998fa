//! The score, the best, the stage, the lives and the mode's own figures.

use bevy_ecs::prelude::*;
use surefoot_game::{About, CurrentStage, Pilot, Run};
use surefoot_scene::{Align, Hud, HudLayout, Interface, Mood, Shade, Widget};
use surefoot_scoring::{Best, Lives, Score};

use crate::paint::{HEIGHT, LINE, Paint, STRIP, WIDTH, banner_height, text_width, wrap};
use crate::{Cover, Foreground};

pub(crate) const PAUSE_BUTTON: i32 = 14;
pub(crate) const SIDE_PANEL: i32 = 84;
/// More lives than this are shown as a number.
const MOST_HEARTS: u8 = 5;

/// A score with its unit.
pub fn score_text(score: i64, about: &About) -> String {
    format!("{score} {}", about.score_unit.trim()).trim_end().into()
}

/// Whether a pixel of the canvas is on the pause button.
pub fn is_on_pause_button([x, y]: [i32; 2]) -> bool {
    x >= WIDTH - PAUSE_BUTTON && y < PAUSE_BUTTON
}

struct Figures {
    /// The score and the best.
    scores: Vec<(String, String)>,
    others: Vec<(String, String)>,
    /// Lives left, and at the start.
    hearts: Option<[u8; 2]>,
}

pub(crate) fn draw(
    (run, _): (If<Res<Run>>, If<Res<CurrentStage>>),
    (score, best, lives): (Res<Score>, Res<Best>, Res<Lives>),
    (pilot, hud, front): (Res<Pilot>, Res<Hud>, Res<Foreground>),
    mood: Res<Mood>,
    mut interface: ResMut<Interface>,
) {
    if mood.is_ending {
        return;
    }
    let (about, out) = (run.spec.mode.about(), &mut interface.0);
    let best = if run.competes() { best.0.max(score.0) } else { best.0 };
    // Lives can be gained, so there may be more than at the start.
    let hearts = lives.0.zip(about.lives).map(|(left, all)| [left, all.max(left)]);
    let mut figures = Figures {
        scores: vec![("SCORE".into(), score_text(score.0, about))],
        others: Vec::from_iter(
            (!about.endless).then(|| ("STAGE".into(), run.stage_number().to_string())),
        ),
        hearts: hearts.filter(|[_, all]| *all > 1),
    };
    if !run.is_replay() {
        figures.scores.push(("BEST".into(), score_text(best, about)));
    }
    if let Some([left, _]) = figures.hearts.take_if(|[_, all]| *all > MOST_HEARTS) {
        figures.others.push(("LIVES".into(), left.to_string()));
    }
    figures.others.extend(hud.figures.iter().map(|(label, it)| (label.to_uppercase(), it.clone())));
    match hud.layout {
        HudLayout::Top => draw_strip(out, &figures),
        HudLayout::Sides if front.cover < Cover::WideMenu => draw_sides(out, &figures),
        HudLayout::Sides => {}
    }
    if front.cover >= Cover::NarrowMenu {
        return;
    }
    out.push(Widget::Fill([WIDTH - PAUSE_BUTTON, 0], [PAUSE_BUTTON, STRIP], Shade::Darkest));
    out.extend([10, 6].map(|x| Widget::Fill([WIDTH - x, 3], [2, 7], Shade::Light)));

    let tags = [
        (run.is_replay(), "REPLAY"),
        (pilot.is_engaged(), "AI"),
        (run.marks.piloted || run.marks.inspected, "NO RECORD"),
        (run.marks.assisted, "ASSISTED"),
        (front.racing, "RACE"),
    ];
    if let Some((_, tag)) = tags.into_iter().find(|(applies, _)| *applies) {
        out.keycaps([2, HEIGHT - LINE - 2], &[tag.into()]);
    }
    if front.cover == Cover::Nothing {
        draw_notice(out, &hud);
    }
}

fn draw_strip(out: &mut Vec<Widget>, figures: &Figures) {
    const GAP: i32 = 8;
    let hearts = figures.hearts.map_or(0, |[_, all]| i32::from(all) * 9);
    let room = WIDTH - PAUSE_BUTTON - hearts;
    // Room for a few digits each, so that a rising score does not push its neighbours about.
    let measure = |(label, value): &(String, String), least| {
        text_width(label) + 4 + text_width(value).max(least)
    };
    let scores = figures.scores.iter().map(|figure| (figure, measure(figure, 36)));
    let all = scores.chain(figures.others.iter().map(|figure| (figure, measure(figure, 12))));
    let [mut x, mut y] = [4, 0];
    out.push(Widget::Fill([0, 0], [WIDTH, STRIP], Shade::Darkest));
    for ((label, value), width) in all {
        if x + width > room {
            [x, y] = [4, y + LINE];
        }
        if y > 0 {
            out.push(Widget::Fill([x - 4, y + 1], [width + GAP, STRIP - 1], Shade::Darkest));
        }
        out.text([x, y + 3], label, Align::Left, Shade::Light);
        out.text([x + text_width(label) + 4, y + 3], value, Align::Left, Shade::Lightest);
        x += width + GAP;
    }
    for (heart, is_left) in each_heart(figures) {
        out.text(
            [room + heart * 9, 3],
            "♥",
            Align::Left,
            if is_left { Shade::Lightest } else { Shade::Dark },
        );
    }
}

fn draw_sides(out: &mut Vec<Widget>, figures: &Figures) {
    const TOP: i32 = 18;
    const FIGURE: i32 = 30;
    let right = WIDTH - 6 - SIDE_PANEL;
    let hearts = if figures.hearts.is_some() { 14 } else { 0 };
    for (left, list, extra) in [(6, &figures.scores, 0), (right, &figures.others, hearts)] {
        let middle = left + SIDE_PANEL / 2;
        out.push(Widget::Panel([left, TOP], [SIDE_PANEL, list.len() as i32 * FIGURE + extra + 15]));
        for (row, (label, value)) in (0..).zip(list) {
            let y = TOP + 10 + extra + row * FIGURE;
            out.text([middle, y], label, Align::Centre, Shade::Dark);
            if 2 * text_width(value) <= SIDE_PANEL - 12 {
                out.big([middle, y + 10], value, Align::Centre);
            } else {
                out.text([middle, y + 13], value, Align::Centre, Shade::Darkest);
            }
        }
    }
    let first = right + SIDE_PANEL / 2 + 6 - 6 * each_heart(figures).count() as i32;
    for (heart, is_left) in each_heart(figures) {
        out.sprite(
            [first + heart * 12, TOP + 14],
            if is_left { "ui/heart" } else { "ui/heart_empty" },
        );
    }
}

fn each_heart(figures: &Figures) -> impl Iterator<Item = (i32, bool)> {
    let [left, all] = figures.hearts.unwrap_or_default();
    (0..all).map(move |heart| (heart.into(), heart < left))
}

fn draw_notice(out: &mut Vec<Widget>, hud: &Hud) {
    const BAR: i32 = 100;
    let mut bottom = HEIGHT - 3;
    if let Some(percent) = hud.timer {
        let [x, y] = [(WIDTH - BAR) / 2, HEIGHT - 7];
        out.card([x - 2, y - 2], [BAR + 4, 7]);
        out.push(Widget::Fill([x, y], [percent.min(100).into(), 3], Shade::Darkest));
        bottom -= 8;
    }
    if !hud.notice.is_empty() {
        let height = banner_height(wrap(&hud.notice, WIDTH - 20).len());
        out.banner([WIDTH / 2, bottom - height], &[], &hud.notice);
    }
}
