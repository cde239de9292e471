//! Counts responses by status and by duration, for `/metrics`.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use actix_web::http::StatusCode;

/// The upper bounds of the duration histogram's buckets, in seconds.
pub const BUCKET_BOUNDS: [f64; 8] = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10.0, f64::INFINITY];
/// A status code has three digits.
const STATUS_CODES: usize = 1000;

pub struct Metrics {
    /// Indexed by the status code.
    pub by_status: Vec<AtomicU64>,
    /// One count for each bucket. They are not cumulative.
    pub by_duration: [AtomicU64; BUCKET_BOUNDS.len()],
    pub total_microseconds: AtomicU64,
}

impl Default for Metrics {
    fn default() -> Self {
        Self {
            by_status: (0..STATUS_CODES).map(|_| AtomicU64::new(0)).collect(),
            by_duration: Default::default(),
            total_microseconds: AtomicU64::new(0),
        }
    }
}

impl Metrics {
    pub fn count(&self, status: StatusCode, duration: Duration) {
        self.by_status[usize::from(status.as_u16())].fetch_add(1, Relaxed);
        let bucket = BUCKET_BOUNDS.partition_point(|bound| *bound < duration.as_secs_f64());
        self.by_duration[bucket].fetch_add(1, Relaxed);
        self.total_microseconds.fetch_add(duration.as_micros() as u64, Relaxed);
    }
}
