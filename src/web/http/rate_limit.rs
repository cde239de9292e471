//! The limit on requests that carry no valid sign-in or visit. Each node counts for itself.

use std::net::IpAddr;
use std::num::NonZeroU32;
use std::sync::atomic::{AtomicU32, Ordering};

use governor::clock::Clock;
use governor::{DefaultKeyedRateLimiter, Quota};

use crate::audit::ClientInfo;
use crate::types::error::{Error, Result};
use crate::types::units::counted;

const CHARGES_BETWEEN_PRUNING: u32 = 50_000;

pub struct RateLimiter {
    per_minute: u32,
    limiter: Option<DefaultKeyedRateLimiter<IpAddr>>,
    charges: AtomicU32,
}

impl RateLimiter {
    pub fn new(per_minute: u32) -> Self {
        let limiter =
            NonZeroU32::new(per_minute).map(Quota::per_minute).map(DefaultKeyedRateLimiter::keyed);
        Self { per_minute, limiter, charges: AtomicU32::new(0) }
    }

    pub fn charge(&self, client: &ClientInfo) -> Result<()> {
        let Some(limiter) = &self.limiter else { return Ok(()) };
        if self.charges.fetch_add(1, Ordering::Relaxed).is_multiple_of(CHARGES_BETWEEN_PRUNING) {
            limiter.retain_recent();
        }
        limiter.check_key(&client.network()).map_err(|refusal| Error::Throttled {
            message: format!(
                "The limit is {} a minute from one address.",
                counted(self.per_minute.into(), "request")
            ),
            retry_after: refusal.wait_time_from(limiter.clock().now()).as_secs() as i64 + 1,
        })
    }
}
