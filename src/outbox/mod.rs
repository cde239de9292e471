//! What Postern sends by itself. Each job is a row, queued in its cause's transaction, so it
//! survives a restart. A node leases a row before it sends, so no two send the same one.

pub mod mail;
pub mod webhooks;
mod worker;

use std::sync::Arc;

use diesel::prelude::*;

use self::mail::LinkRules;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{deliveries, mails};
use crate::types::error::Result;
use crate::types::time::Timestamp;

const NOT_SENT_BY_TRIAL: &str = "Not sent, because this is a trial copy.";

/// Starts the senders on the current runtime.
pub fn start<Rules: LinkRules>(platform: &Arc<Platform>) {
    tokio::spawn(worker::keep_sending(
        platform.clone(),
        Arc::new(webhooks::WebhookSender::default()),
    ));
    if platform.config.smtp.is_some() {
        tokio::spawn(worker::keep_sending(
            platform.clone(),
            Arc::new(mail::MailSender::<Rules>::default()),
        ));
    }
}

/// How many mails and webhook deliveries are waiting.
pub fn backlog(conn: &mut Conn) -> Result<[i64; 2]> {
    Ok([
        mails::table.filter(mails::next_attempt_at.is_not_null()).count().get_result(conn)?,
        deliveries::table
            .filter(deliveries::next_attempt_at.is_not_null())
            .count()
            .get_result(conn)?,
    ])
}

/// Ends all mail and deliveries that are waiting.
pub fn give_up_everything(conn: &mut Conn, reason: &str) -> Result<()> {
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
