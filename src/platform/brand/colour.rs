//! An accent colour, and shades of it that text can be read in.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Above WCAG's 4.5, since a button dims under the pointer.
const CONTRAST: f64 = 5.0;
/// The backgrounds of base.css that are nearest to their text, in each scheme.
const DARKEST_LIGHT: Colour = Colour([0xe6, 0xef, 0xea]);
const LIGHTEST_DARK: Colour = Colour([0x25, 0x33, 0x30]);

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    /// Reads `#175e63`.
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').filter(|digits| {
            digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
        })?;
        let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
        Some(Self([red, green, blue]))
    }

    pub fn on_light(self) -> Self {
        self.moved_towards(0.0, DARKEST_LIGHT)
    }

    pub fn on_dark(self) -> Self {
        self.moved_towards(255.0, LIGHTEST_DARK)
    }

    /// The nearest shade on the way to black or white that stands out from `background`.
    fn moved_towards(self, end: f64, background: Self) -> Self {
        let shade = |percent: u8| {
            let mix = |part: f64| part + (end - part) * f64::from(percent) / 100.0;
            Self(self.0.map(|part| mix(part.into()).round() as u8))
        };
        (0..100)
            .map(shade)
            .find(|shade| shade.contrast(background) >= CONTRAST)
            .unwrap_or(shade(100))
    }

    /// As WCAG 2.2 defines it.
    fn contrast(self, other: Self) -> f64 {
        let (a, b) = (self.luminance() + 0.05, other.luminance() + 0.05);
        a.max(b) / a.min(b)
    }

    fn luminance(self) -> f64 {
        let [red, green, blue] = self.0.map(|part| match f64::from(part) / 255.0 {
            low @ ..=0.04045 => low / 12.92,
            high => ((high + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", crate::types::text::hex(&self.0))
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
        fn any_accent_can_be_read_on_every_background(parts: [u8; 3]) {
            let accent = Colour(parts);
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
