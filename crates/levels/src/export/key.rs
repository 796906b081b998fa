//! The key under a picture: a sample of each ink and its name.

use surefoot_sketch::{Area, Ink, Shape, Sketch};

const SAMPLE: i32 = 16;
const LINE: i32 = 24;
const DOT: i32 = 2;
const ADVANCE: i32 = 6 * DOT;

/// The letters A to Z, five dots wide and five high: a row a number, the left dot its top bit.
#[rustfmt::skip]
const LETTERS: [[u8; 5]; 26] = [
    [14, 17, 31, 17, 17], [30, 17, 30, 17, 30], [15, 16, 16, 16, 15], [30, 17, 17, 17, 30],
    [31, 16, 30, 16, 31], [31, 16, 30, 16, 16], [15, 16, 19, 17, 15], [17, 17, 31, 17, 17],
    [14, 4, 4, 4, 14],    [1, 1, 1, 17, 14],    [17, 18, 28, 18, 17], [16, 16, 16, 16, 31],
    [17, 27, 21, 17, 17], [17, 25, 21, 19, 17], [14, 17, 17, 17, 14], [30, 17, 30, 16, 16],
    [14, 17, 17, 18, 13], [30, 17, 30, 18, 17], [15, 16, 14, 1, 30],  [31, 4, 4, 4, 4],
    [17, 17, 17, 17, 14], [17, 17, 17, 10, 4],  [17, 17, 21, 27, 17], [17, 10, 4, 10, 17],
    [17, 10, 4, 4, 4],    [31, 2, 4, 8, 31],
];

#[derive(Default)]
pub(super) struct Key {
    /// In the picture's pixels.
    pub(super) sketch: Sketch,
    pub(super) size: [i32; 2],
}

impl Key {
    /// Lays the entries out in lines that fit `room` where they can.
    pub(super) fn new(entries: &[(Ink, &str)], room: i32) -> Self {
        let mut key = Self::default();
        let [mut x, mut y] = [0, LINE - SAMPLE];
        for &(ink, name) in entries {
            let width = LINE + ADVANCE * name.chars().count() as i32;
            if x > 0 && x + width > room {
                [x, y] = [0, y + LINE];
            }
            key.sample([x, y], ink);
            key.write([x + LINE, y + 3], name);
            key.size = [key.size[0].max(x + width), y + SAMPLE];
            x += width + LINE;
        }
        key
    }

    fn sample(&mut self, corner: [i32; 2], ink: Ink) {
        let Area { min, max } = square(corner, SAMPLE);
        let shape = match ink {
            Ink::Path | Ink::OtherPath => Shape::Line(vec![[min[0], max[1]], [max[0], min[1]]]),
            _ => Shape::Area(Area { min, max }),
        };
        self.sketch.add(shape, ink);
    }

    /// Anything but a letter is a space.
    fn write(&mut self, [left, top]: [i32; 2], name: &str) {
        for (index, letter) in (0..).zip(name.chars()).filter(|(_, it)| it.is_ascii_alphabetic()) {
            let rows = LETTERS[usize::from(letter.to_ascii_uppercase() as u8 - b'A')];
            for (y, row) in (0..).zip(rows) {
                for x in (0..5).filter(|x| row & (16 >> x) != 0) {
                    let corner = [left + index * ADVANCE + x * DOT, top + y * DOT];
                    self.sketch.area(square(corner, DOT), Ink::Solid);
                }
            }
        }
    }
}

fn square(corner: [i32; 2], side: i32) -> Area {
    Area { min: corner.map(f64::from), max: corner.map(|length| f64::from(length + side)) }
}
