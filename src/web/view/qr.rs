use std::fmt::Write;

use qrcode::{Color, QrCode};

const QUIET_ZONE: usize = 4;

/// A QR code as one SVG path, which needs neither an image request nor an inline style.
pub struct Qr {
    pub side: usize,
    pub path: String,
}

impl Qr {
    pub fn of(text: &str) -> Option<Self> {
        let code = QrCode::new(text).ok()?;
        let width = code.width();
        let mut path = String::new();
        for (index, _) in
            code.into_colors().iter().enumerate().filter(|(_, color)| **color == Color::Dark)
        {
            write!(path, "M{} {}h1v1h-1z", index % width + QUIET_ZONE, index / width + QUIET_ZONE)
                .ok()?;
        }
        Some(Self { side: width + 2 * QUIET_ZONE, path })
    }
}
