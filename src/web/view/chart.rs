//! A bar chart's geometry in percent, so that its SVG stretches and its text does not.

use chrono_tz::Tz;

use crate::reports::Slot;

const TOP: f64 = 10.0;
const BASELINE: f64 = 86.0;
const MOST_LABELS: usize = 4;

pub struct Chart<'a> {
    pub title: &'static str,
    pub peak: i64,
    pub bar_width: f64,
    pub columns: Vec<Column<'a>>,
}

pub struct Column<'a> {
    pub slot: &'a Slot,
    pub label: String,
    pub is_labelled: bool,
    pub middle: f64,
    pub bars: [Bar; 2],
}

pub struct Bar {
    pub outcome: &'static str,
    pub count: i64,
    pub x: f64,
    pub y: f64,
    pub height: f64,
}

impl<'a> Chart<'a> {
    pub fn new(title: &'static str, slots: &'a [Slot], zone: Tz, label_format: &str) -> Self {
        let peak = slots.iter().map(|slot| slot.openings.max(slot.refusals)).max().unwrap_or(0);
        let (width, label_step) = (100.0 / slots.len() as f64, slots.len().div_ceil(MOST_LABELS));
        let bar_width = width * 0.36;
        let column = |(index, slot): (usize, &'a Slot)| {
            let middle = (index as f64 + 0.5) * width;
            let bar = |outcome, count: i64, x| {
                // One event among thousands must still show.
                let height =
                    (count as f64 / peak.max(1) as f64 * (BASELINE - TOP)).max(count.min(1) as f64);
                Bar { outcome, count, x, y: BASELINE - height, height }
            };
            let bars = [
                bar("opened", slot.openings, middle - bar_width),
                bar("refused", slot.refusals, middle),
            ];
            Column {
                slot,
                label: slot.from.format(zone, label_format),
                is_labelled: index % label_step == (label_step - 1) / 2,
                middle,
                bars,
            }
        };
        Self { title, peak, bar_width, columns: slots.iter().enumerate().map(column).collect() }
    }
}
