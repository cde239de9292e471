//! Outgoing mail. Callers write a `MailContent`, wrap it in a `Mail` and queue that in their
//! transaction; start with `queued.rs`. Later `sender.rs` picks it up, `message.rs` renders it and
//! `smtp.rs` hands it to the mail server.

mod content;
pub mod link_mail;
mod message;
mod queued;
mod sender;
mod smtp;

pub use content::MailContent;
pub use queued::{Mail, MailState, prune, was_queued};
pub(super) use sender::MailSender;
pub use sender::{LinkStates, MailAction};
pub use smtp::{check_connection, send_test};
