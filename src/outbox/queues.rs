//! Operations on both queues, mail and webhooks, at once.

use std::sync::Arc;

use diesel::prelude::*;

use super::mail::{LinkRules, MailSender};
use super::webhooks::WebhookSender;
use super::worker;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{deliveries, mails};
use crate::types::error::Result;
use crate::types::time::Timestamp;

/// Starts the senders on the current runtime.
pub fn start<Rules: LinkRules>(platform: &Arc<Platform>) {
    let webhook_sender = Arc::new(WebhookSender::default());
    tokio::spawn(worker::keep_sending(platform.clone(), webhook_sender));
    if platform.config.smtp.is_some() {
        let mail_sender = Arc::new(MailSender::<Rules>::default());
        tokio::spawn(worker::keep_sending(platform.clone(), mail_sender));
    }
}

/// Counts the pending jobs, as `[mails, webhook deliveries]`.
pub fn backlog(conn: &mut Conn) -> Result<[i64; 2]> {
    let pending_mails = mails::table.filter(mails::next_attempt_at.is_not_null());
    let pending_deliveries = deliveries::table.filter(deliveries::next_attempt_at.is_not_null());
    Ok([pending_mails.count().get_result(conn)?, pending_deliveries.count().get_result(conn)?])
}

/// Marks every pending mail and webhook delivery as failed, with `reason` as its result.
pub fn fail_all_pending(conn: &mut Conn, reason: &str) -> Result<()> {
    let never = None::<Timestamp>;
    diesel::update(mails::table.filter(mails::next_attempt_at.is_not_null()))
        .set((
            mails::next_attempt_at.eq(never),
            mails::encrypted_content.eq(None::<Vec<u8>>),
            mails::last_result.eq(reason),
        ))
        .execute(conn)?;
    diesel::update(deliveries::table.filter(deliveries::next_attempt_at.is_not_null()))
        .set((deliveries::next_attempt_at.eq(never), deliveries::last_result.eq(reason)))
        .execute(conn)?;
    Ok(())
}
