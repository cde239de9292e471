//! Counts responses by status and by time, for `/metrics`.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use actix_web::http::StatusCode;

pub const BOUNDS: [f64; 8] = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10.0, f64::INFINITY];

pub struct Metrics {
    pub by_status: Vec<AtomicU64>,
    pub by_time: [AtomicU64; BOUNDS.len()],
    pub microseconds: AtomicU64,
}

impl Default for Metrics {
    fn default() -> Self {
        Self {
            by_status: (0..1000).map(|_| AtomicU64::new(0)).collect(),
            by_time: Default::default(),
            microseconds: AtomicU64::new(0),
        }
    }
}

impl Metrics {
    pub fn count(&self, status: StatusCode, time: Duration) {
        self.by_status[usize::from(status.as_u16())].fetch_add(1, Relaxed);
        self.by_time[BOUNDS.partition_point(|bound| *bound < time.as_secs_f64())]
            .fetch_add(1, Relaxed);
        self.microseconds.fetch_add(time.as_micros() as u64, Relaxed);
    }
}
