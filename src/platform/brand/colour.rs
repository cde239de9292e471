//! An accent colour, and shades of it that are readable as text.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::types::text::hex;

/// Higher than the 4.5 that WCAG requires, because a button dims on hover.
const MIN_CONTRAST: f64 = 5.0;
/// The backgrounds in base.css with the least contrast to text, in the light and the dark scheme.
const DARKEST_LIGHT_BACKGROUND: Colour = Colour([0xe6, 0xef, 0xea]);
const LIGHTEST_DARK_BACKGROUND: Colour = Colour([0x25, 0x33, 0x30]);
/// The value of every channel in black, and in white.
const BLACK: f64 = 0.0;
const WHITE: f64 = 255.0;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    /// Parses a hex colour such as `#175e63`.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#')?;
        if digits.len() != 6 || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return None;
        }
        let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
        Some(Self([red, green, blue]))
    }

    pub fn on_light(self) -> Self {
        self.readable_shade(BLACK, DARKEST_LIGHT_BACKGROUND)
    }

    pub fn on_dark(self) -> Self {
        self.readable_shade(WHITE, LIGHTEST_DARK_BACKGROUND)
    }

    /// Mixes in just enough of `target`, black or white, to be readable on `background`.
    fn readable_shade(self, target: f64, background: Self) -> Self {
        for percent in 0..100 {
            let shade = self.mixed_with(target, percent);
            if shade.contrast(background) >= MIN_CONTRAST {
                return shade;
            }
        }
        self.mixed_with(target, 100)
    }

    fn mixed_with(self, target: f64, percent: u8) -> Self {
        let mix = |channel: f64| channel + (target - channel) * f64::from(percent) / 100.0;
        Self(self.0.map(|channel| mix(channel.into()).round() as u8))
    }

    /// The contrast ratio, as WCAG 2.2 defines it.
    fn contrast(self, other: Self) -> f64 {
        let a = self.luminance() + 0.05;
        let b = other.luminance() + 0.05;
        a.max(b) / a.min(b)
    }

    /// The relative luminance, as WCAG 2.2 defines it.
    fn luminance(self) -> f64 {
        let [red, green, blue] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            low @ ..=0.04045 => low / 12.92,
            high => ((high + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", hex(&self.0))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn colour(text: &str) -> Colour {
        Colour::parse(text).unwrap()
    }

    #[test]
    fn contrast_has_the_known_values() {
        assert!((colour("#000000").contrast(colour("#FFFFFF")) - 21.0).abs() < 0.001);
        assert!((colour("#767676").contrast(colour("#ffffff")) - 4.54).abs() < 0.01);
        for bad in ["175e63", "#175e6", "#+75e63", "#175e6;", "red", "#ääa1"] {
            assert_eq!(Colour::parse(bad), None, "{bad}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn any_accent_can_be_read_on_every_background(channels: [u8; 3]) {
            let accent = Colour(channels);
            prop_assert_eq!(Colour::parse(&accent.to_string()), Some(accent));
            for light in ["#ffffff", "#f5f5f1", "#eef2f1", "#fcefed", "#e6f4ea"] {
                prop_assert!(accent.on_light().contrast(colour(light)) >= 4.5);
            }
            for dark in ["#0c2022", "#121718", "#1b2223", "#252f30", "#3a2220", "#1c3326"] {
                prop_assert!(accent.on_dark().contrast(colour(dark)) >= 4.5);
            }
        }
    }
}
