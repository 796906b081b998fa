//! Text, banners and key caps as widgets.

use surefoot_scene::{Align, CANVAS_HEIGHT, CANVAS_WIDTH, Shade, Widget};

/// The canvas's width.
pub const WIDTH: i32 = CANVAS_WIDTH as i32;
/// The canvas's height.
pub const HEIGHT: i32 = CANVAS_HEIGHT as i32;
/// From one line of text to the next.
pub const LINE: i32 = 11;
/// The height of a strip along the top or the bottom.
pub const STRIP: i32 = 13;

/// The most that `text` can measure.
pub(crate) fn text_width(text: &str) -> i32 {
    let advance = |letter| match letter {
        ' ' | '.' | ',' | ':' | '!' | '\'' | '·' | 'i' | 'l' | 'I' => 4,
        _ if letter.is_ascii() => 6,
        _ => 8,
    };
    text.chars().map(advance).sum()
}

/// Breaks `text` into lines of at most `width` pixels: at spaces, or inside a word that is longer.
pub fn wrap(text: &str, width: i32) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for letter in paragraph.trim().chars() {
            line.push(letter);
            if text_width(&line) > width {
                let cut = line.rfind(' ').unwrap_or(line.len() - letter.len_utf8());
                let rest = line.split_off(cut).trim_start().to_owned();
                lines.push(std::mem::replace(&mut line, rest));
            }
        }
        lines.push(line);
    }
    lines
}

/// The width of a row of key caps.
pub fn keycaps_width(keys: &[String]) -> i32 {
    keys.iter().map(|key| text_width(key) + 7).sum()
}

/// Adds to a list of widgets.
pub trait Paint: Extend<Widget> {
    /// A line of text with `at` on its top edge.
    fn text(&mut self, at: [i32; 2], text: impl Into<String>, align: Align, shade: Shade) {
        self.extend([Widget::Text {
            at,
            text: text.into(),
            align,
            shade,
            outline: None,
            scale: 1,
        }]);
    }

    /// Dark text of twice the size.
    fn big(&mut self, at: [i32; 2], text: &str, align: Align) {
        let (text, shade) = (text.into(), Shade::Darkest);
        self.extend([Widget::Text { at, text, align, shade, outline: None, scale: 2 }]);
    }

    /// A sprite around `at`.
    fn sprite(&mut self, at: [i32; 2], sprite: impl Into<String>) {
        self.extend([Widget::Sprite { at, sprite: sprite.into().into(), frame: None }]);
    }

    /// A light box with a dark edge.
    fn card(&mut self, [x, y]: [i32; 2], [width, height]: [i32; 2]) {
        self.extend([
            Widget::Fill([x - 1, y - 1], [width + 2, height + 2], Shade::Lightest),
            Widget::Fill([x, y], [width, height], Shade::Darkest),
            Widget::Fill([x + 1, y + 1], [width - 2, height - 2], Shade::Lightest),
        ]);
    }

    /// A row of key caps.
    fn keycaps(&mut self, [mut x, y]: [i32; 2], keys: &[String]) {
        for key in keys {
            let width = text_width(key) + 5;
            self.extend([Widget::Fill([x, y], [width, LINE], Shade::Darkest)]);
            self.text([x + (width + 1) / 2, y + 2], key, Align::Centre, Shade::Lightest);
            x += width + 2;
        }
    }

    /// A card with `keys` and then `text`, hung from `[middle, top]`. Returns the row below it.
    fn banner(&mut self, [middle, top]: [i32; 2], keys: &[String], text: &str) -> i32 {
        let caps = keycaps_width(keys);
        let lines = wrap(text, 2 * middle.min(WIDTH - middle) - caps - 20);
        let words = lines.iter().map(|line| text_width(line)).max().unwrap_or(0) + 4;
        let size = [caps + words + 8, banner_height(lines.len())];
        let left = middle - size[0] / 2;
        self.card([left, top], size);
        self.keycaps([left + 3, top + 3], keys);
        for (row, line) in (0..).zip(lines) {
            let at = [left + 4 + caps + words / 2, top + 5 + row * LINE];
            self.text(at, line, Align::Centre, Shade::Darkest);
        }
        top + size[1] + 3
    }
}

impl Paint for Vec<Widget> {}

pub(crate) fn banner_height(lines: usize) -> i32 {
    lines as i32 * LINE + 6
}
