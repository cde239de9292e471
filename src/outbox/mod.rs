//! What Postern sends by itself. Each job is a row, queued in its cause's transaction, so it
//! survives a restart. A node leases a row before it sends, so no two send the same one.

pub mod mail;
pub mod webhooks;
mod worker;

use std::sync::Arc;

use diesel::prelude::*;

use crate::base::Base;
use crate::db::Conn;
use crate::db::schema::{deliveries, mails};
use crate::error::Result;

/// Starts the senders on the current runtime.
pub fn start(base: &Arc<Base>) {
    tokio::spawn(worker::keep_sending(base.clone(), Arc::new(webhooks::Sender::default())));
    if base.config.smtp.is_some() {
        tokio::spawn(worker::keep_sending(base.clone(), Arc::new(mail::Sender::default())));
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
