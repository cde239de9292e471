//! QR codes, drawn in SVG.

use std::fmt::Write;

use qrcode::{Color, QrCode};

/// The blank margin that scanners need, in modules.
const QUIET_ZONE: usize = 4;

/// A QR code as one SVG path, which needs neither an image request nor an inline style.
pub struct Qr {
    /// The width and height, in modules.
    pub side: usize,
    pub path: String,
}

impl Qr {
    pub fn of(text: &str) -> Option<Self> {
        let code = QrCode::new(text).ok()?;
        let width = code.width();
        let mut path = String::new();
        for (index, color) in code.into_colors().into_iter().enumerate() {
            if color == Color::Dark {
                let x = index % width + QUIET_ZONE;
                let y = index / width + QUIET_ZONE;
                write!(path, "M{x} {y}h1v1h-1z").ok()?;
            }
        }
        Some(Self { side: width + 2 * QUIET_ZONE, path })
    }
}
