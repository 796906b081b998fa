//! A screen as data: what it shows, and what each of its items does.

use bevy_ecs::prelude::*;
use surefoot_hud::paint::{HEIGHT, LINE, Paint, STRIP, WIDTH, wrap};
use surefoot_scene::{Align, Shade, Widget};

use crate::menu;

/// Beside the items: the panel's frame, and room for the cursor.
pub(crate) const MARGIN: [i32; 2] = [22, 10];
pub(crate) const ROW: i32 = 12;

/// How an item was worked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nudge {
    Less,
    More,
    /// Chosen. A dial moves on and wraps round, so that one button reaches every value.
    Next,
}

impl Nudge {
    /// The neighbour of `index` in a ring of `count`.
    pub(crate) fn around(self, index: usize, count: usize) -> usize {
        (index + if self == Self::Less { count - 1 } else { 1 }) % count
    }

    /// The neighbour of `value` among the multiples of `step` from `low` to `high`.
    pub(crate) fn along(self, value: i32, [low, high]: [i32; 2], step: i32) -> i32 {
        match self {
            Self::Next if value >= high => low,
            Self::Next | Self::More => ((value / step + 1) * step).min(high),
            Self::Less => ((value - 1) / step * step).max(low),
        }
    }
}

pub(crate) enum Style {
    Plain,
    Centred,
    /// With this at its right.
    Noted(String),
    /// With this value between two arrows.
    Dial(String),
    Card {
        icon: String,
        detail: String,
        note: String,
    },
}

pub(crate) struct Item {
    /// Its corner within the page, and its size.
    pub(crate) area: [[i32; 2]; 2],
    pub(crate) label: String,
    pub(crate) style: Style,
    pub(crate) help: String,
    pub(crate) act: Box<dyn Fn(&mut World, Nudge)>,
}

impl Item {
    pub(crate) fn new(label: impl Into<String>, act: impl Fn(&mut World) + 'static) -> Self {
        Self::worked(label.into(), Style::Plain, move |world, _| act(world))
    }

    pub(crate) fn dial(
        label: &str,
        value: impl ToString,
        act: impl Fn(&mut World, Nudge) + 'static,
    ) -> Self {
        Self::worked(label.into(), Style::Dial(value.to_string()), act)
    }

    pub(crate) fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: help.into(), ..self }
    }

    fn worked(label: String, style: Style, act: impl Fn(&mut World, Nudge) + 'static) -> Self {
        Self { area: [[0; 2]; 2], label, style, help: String::new(), act: Box::new(act) }
    }
}

/// How far left of a dial's right edge its left arrow is.
pub(crate) const DIAL_WIDTH: i32 = 104;

/// Where a page sits on the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dock {
    Centre,
    /// Clear of the play behind it.
    Right,
    BottomRight,
}

/// Built from the top down, anew each frame.
pub(crate) struct Page {
    pub(crate) width: i32,
    /// The height so far.
    pub(crate) y: i32,
    pub(crate) dock: Dock,
    /// All but the items, placed from the page's corner.
    pub(crate) decor: Vec<Widget>,
    pub(crate) rows: Vec<Vec<Item>>,
    pub(crate) back: Option<fn(&mut World)>,
}

impl Page {
    pub(crate) fn untitled(width: i32, dock: Dock) -> Self {
        Self { width, y: 0, dock, decor: vec![], rows: vec![], back: Some(menu::go_back) }
    }

    pub(crate) fn new(title: &str, width: i32) -> Self {
        let mut page = Self::untitled(width, Dock::Centre);
        page.big(&title.to_uppercase());
        page.rule();
        page
    }

    /// A page whose title has the icon of a mode beside it.
    pub(crate) fn with_icon(title: &str, width: i32, mode: &str) -> Self {
        let mut page = Self::untitled(width, Dock::Centre);
        page.decor.sprite([12, 10], format!("icon/{mode}"));
        page.y += 3;
        page.big(&title.to_uppercase());
        page.y += 3;
        page.rule();
        page
    }

    pub(crate) fn big(&mut self, text: &str) {
        self.decor.big([self.width / 2, self.y], text, Align::Centre);
        self.y += 17;
    }

    pub(crate) fn rule(&mut self) {
        self.decor.push(Widget::Fill([0, self.y + 1], [self.width, 1], Shade::Dark));
        self.y += 5;
    }

    /// Centred, on as many lines as it needs.
    pub(crate) fn text(&mut self, text: &str) {
        for line in wrap(text, self.text_width()) {
            self.decor.text([self.width / 2, self.y + 1], line, Align::Centre, Shade::Darkest);
            self.y += LINE;
        }
    }

    pub(crate) fn figure(&mut self, label: &str, value: impl ToString) {
        self.decor.text([3, self.y + 1], label, Align::Left, Shade::Dark);
        self.decor.text(
            [self.width - 3, self.y + 1],
            value.to_string(),
            Align::Right,
            Shade::Darkest,
        );
        self.y += LINE;
    }

    pub(crate) fn add(&mut self, item: Item) {
        self.add_row(0, vec![item]);
    }

    pub(crate) fn add_back(&mut self) {
        self.add(Item::new("Back", menu::go_back));
    }

    /// Shares a row, from `left` on, evenly among `items`.
    pub(crate) fn add_row(&mut self, left: i32, mut items: Vec<Item>) {
        let width = (self.width - left) / items.len() as i32;
        let height = if matches!(items[0].style, Style::Card { .. }) { 26 } else { ROW };
        for (place, item) in (0..).zip(&mut items) {
            item.area = [[left + place * width, self.y], [width, height]];
        }
        self.y += height;
        self.rows.push(items);
    }

    /// Text may reach into the cursor's room.
    pub(crate) fn text_width(&self) -> i32 {
        self.width + 2 * (MARGIN[0] - MARGIN[1])
    }

    /// The size of its panel, with room for the longest help.
    pub(crate) fn panel_size(&self) -> [i32; 2] {
        let lines =
            self.rows.iter().flatten().map(|item| wrap(&item.help, self.text_width()).len());
        let help =
            lines.max().filter(|&lines| lines > 0).map_or(0, |lines| lines as i32 * LINE + 3);
        [self.width + 2 * MARGIN[0], self.y + help + 2 * MARGIN[1] - 2]
    }

    /// The canvas pixel from which its contents are placed.
    pub(crate) fn corner(&self) -> [i32; 2] {
        let [width, height] = self.panel_size();
        let spare = [WIDTH - width, HEIGHT - height];
        let [x, y] = match self.dock {
            Dock::Centre => [spare[0] / 2, spare[1] / 2],
            Dock::Right => [spare[0] - 2, spare[1] / 2],
            Dock::BottomRight => [spare[0] - 2, spare[1] - STRIP - 4],
        };
        [x + MARGIN[0], y + MARGIN[1]]
    }

    /// The row and the column of the item at a canvas pixel, and what a click there does.
    pub(crate) fn item_at(&self, pixel: [i32; 2]) -> Option<([usize; 2], Nudge)> {
        let corner = self.corner();
        let [x, y] = [pixel[0] - corner[0], pixel[1] - corner[1]];
        self.rows.iter().enumerate().find_map(|(row, items)| {
            let column = items.iter().position(|Item { area: [[left, top], size], .. }| {
                (*left..left + size[0]).contains(&x) && (*top..top + size[1]).contains(&y)
            })?;
            let nudge = match (&items[column].style, self.width - x) {
                (Style::Dial(_), ..20) => Nudge::More,
                (Style::Dial(_), gap) if (DIAL_WIDTH - gap).abs() < 20 => Nudge::Less,
                _ => Nudge::Next,
            };
            Some(([row, column], nudge))
        })
    }
}
