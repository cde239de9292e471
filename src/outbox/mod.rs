//! What Postern sends by itself. Each job is a row, queued in its cause's transaction, so it
//! survives a restart. A node leases a row before it sends, so no two send the same one.

pub mod mail;
pub mod webhooks;
mod worker;

use std::sync::Arc;

use crate::base::Base;

/// Starts the senders on the current runtime.
pub fn start(base: &Arc<Base>) {
    tokio::spawn(worker::keep_sending(base.clone(), Arc::new(webhooks::Sender::default())));
    if base.config.smtp.is_some() {
        tokio::spawn(worker::keep_sending(base.clone(), Arc::new(mail::Sender::default())));
    }
}
