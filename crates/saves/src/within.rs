use serde::{Deserialize, Serialize};

/// A whole number from `MIN` to `MAX`. A file with any other is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "i64", into = "i64")]
pub struct Within<const MIN: i32, const MAX: i32>(i32);

impl<const MIN: i32, const MAX: i32> Within<MIN, MAX> {
    /// The nearest allowed number to `value`.
    pub fn new(value: i32) -> Self {
        Self(value.clamp(MIN, MAX))
    }

    /// The number.
    pub fn get(self) -> i32 {
        self.0
    }
}

impl<const MIN: i32, const MAX: i32> TryFrom<i64> for Within<MIN, MAX> {
    type Error = String;

    fn try_from(value: i64) -> Result<Self, String> {
        let allowed = i32::try_from(value).ok().filter(|value| (MIN..=MAX).contains(value));
        allowed.map(Self).ok_or_else(|| format!("{value} is not from {MIN} to {MAX}"))
    }
}

impl<const MIN: i32, const MAX: i32> From<Within<MIN, MAX>> for i64 {
    fn from(number: Within<MIN, MAX>) -> Self {
        number.0.into()
    }
}
