//! Signs and posts one delivery.

use std::sync::Arc;
use std::time::Duration;

use aws_lc_rs::hmac;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use diesel::dsl::exists;
use diesel::prelude::*;
use reqwest::{Client, StatusCode};
use tokio::sync::OnceCell;

use super::guard::{self, GuardedResolver};
use super::{Delivery, Webhook, give_up_all, of_enabled_accounts};
use crate::outbox::NOT_SENT_BY_TRIAL;
use crate::outbox::worker::{Job, Queue, retry_time};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{deliveries, webhooks};
use crate::types::error::{Result, explain};
use crate::types::id::{DeliveryId, WebhookId};
use crate::types::time::Timestamp;

/// Keeps an endpoint that hangs from holding up any deliveries but its own.
const AT_ONCE_PER_ENDPOINT: usize = 8;

#[derive(Default)]
pub struct WebhookSender {
    /// Built at first use: loading the system's certificates takes time and memory.
    client: OnceCell<Client>,
}

impl Queue for WebhookSender {
    type Id = DeliveryId;

    /// A waiting attempt costs only its connection.
    const AT_ONCE: usize = 512;

    fn due(
        conn: &mut Conn,
        now: Timestamp,
        limit: usize,
        running: &[Job<DeliveryId>],
    ) -> Result<Vec<Job<DeliveryId>>> {
        let is_due = deliveries::next_attempt_at.le(now);
        let has_due =
            exists(deliveries::table.filter(deliveries::webhook_id.eq(webhooks::id).and(is_due)));
        let mut endpoints: Vec<WebhookId> =
            of_enabled_accounts().filter(has_due).select(webhooks::id).load(conn)?;
        let busy = |endpoint: WebhookId| {
            running.iter().filter(|job| job.endpoint == Some(endpoint)).count()
        };
        // If there is not room for all, those that hang come last.
        endpoints.sort_by_cached_key(|endpoint| busy(*endpoint));
        let mut jobs = Vec::new();
        for endpoint in endpoints {
            let room = (AT_ONCE_PER_ENDPOINT - busy(endpoint)).min(limit - jobs.len());
            if room == 0 {
                break;
            }
            let due = deliveries::table.filter(deliveries::webhook_id.eq(endpoint).and(is_due));
            let ids: Vec<DeliveryId> = due
                .order(deliveries::next_attempt_at)
                .select(deliveries::id)
                .limit(room as i64)
                .load(conn)?;
            jobs.extend(ids.into_iter().map(|id| Job { id, endpoint: Some(endpoint) }));
        }
        Ok(jobs)
    }

    fn lease(
        conn: &mut Conn,
        ids: &[DeliveryId],
        now: Timestamp,
        until: Timestamp,
    ) -> Result<Vec<DeliveryId>> {
        let still_due = deliveries::table
            .filter(deliveries::id.eq_any(ids).and(deliveries::next_attempt_at.le(now)));
        Ok(diesel::update(still_due)
            .set(deliveries::next_attempt_at.eq(until))
            .returning(deliveries::id)
            .get_results(conn)?)
    }

    async fn attempt(&self, platform: &Arc<Platform>, id: DeliveryId) -> Result<()> {
        let row = deliveries::table
            .find(id)
            .inner_join(webhooks::table)
            .select((Delivery::as_select(), Webhook::as_select()));
        let found = platform
            .read(move |conn, _| Ok(row.first::<(Delivery, Webhook)>(conn).optional()?))
            .await?;
        // Its webhook has just been deleted.
        let Some((delivery, webhook)) = found else { return Ok(()) };
        if platform.trial_since.is_some() {
            return platform
                .write(move |conn, _| give_up_all(conn, webhook.owner_id, NOT_SENT_BY_TRIAL))
                .await;
        }
        let outcome =
            self.post(platform, &webhook, &delivery).await.map_err(|error| explain(&*error));
        let (now, attempts) = (platform.clock.now(), delivery.attempts + 1);
        let is_delivered = outcome.as_ref().is_ok_and(StatusCode::is_success);
        let result = (
            deliveries::attempts.eq(attempts),
            deliveries::next_attempt_at.eq(retry_time(attempts, now).filter(|_| !is_delivered)),
            deliveries::delivered_at.eq(is_delivered.then_some(now)),
            deliveries::last_result
                .eq(outcome.map_or_else(|words| words, |status| status.to_string())),
        );
        platform
            .write(move |conn, _| {
                Ok(diesel::update(deliveries::table.find(id))
                    .set(result)
                    .execute(conn)
                    .map(drop)?)
            })
            .await
    }
}

impl WebhookSender {
    async fn post(
        &self,
        platform: &Platform,
        webhook: &Webhook,
        delivery: &Delivery,
    ) -> Result<StatusCode, Box<dyn std::error::Error + Send + Sync>> {
        let allowed = &platform.config.webhook_allow_networks;
        let url = webhook.url(&platform.keys)?.parse()?;
        guard::check_url(&url, allowed)?;
        // A proxy or a redirect would lead to an address that nobody has judged.
        let build = async || {
            let builder = Client::builder().no_proxy().redirect(reqwest::redirect::Policy::none());
            builder
                .dns_resolver(GuardedResolver(allowed.clone()))
                .timeout(Duration::from_secs(15))
                .user_agent("Postern")
                .build()
        };
        let (id, timestamp) = (format!("msg_{}", delivery.id), chrono::Utc::now().timestamp());
        let key = hmac::Key::new(hmac::HMAC_SHA256, &webhook.secret(&platform.keys)?);
        let signature =
            hmac::sign(&key, format!("{id}.{timestamp}.{}", delivery.payload).as_bytes());
        let request = self.client.get_or_try_init(build).await?.post(url);
        let answer = request
            .header("content-type", "application/json")
            .header("webhook-id", id)
            .header("webhook-timestamp", timestamp)
            .header("webhook-signature", format!("v1,{}", STANDARD.encode(signature)))
            .body(delivery.payload.clone())
            .send();
        Ok(answer.await.map_err(reqwest::Error::without_url)?.status())
    }
}
