//! Tells an account's holder of a change to how it signs in, in case someone else made it.

use super::Account;
use crate::base::Base;
use crate::db::Conn;
use crate::outbox::mail::{Letter, Mail};
use crate::types::error::Result;
use crate::types::id::Id;
use crate::types::language::Language;

/// `news` is a sentence without its full stop, such as "Your password was changed".
pub(super) fn queue(conn: &mut Conn, base: &Base, account_id: Id, news: &str) -> Result<()> {
    if base.config.smtp.is_none() {
        return Ok(());
    }
    let account = Account::find(conn, account_id)?;
    let service = &base.brand().name;
    let time = Language::ENGLISH.time(base.clock.now(), account.zone());
    let opening =
        format!("{news} on {time}. This is about your account {} at {service}.", account.email);
    let letter = Letter::new(account.mailbox(), format!("{news} at {service}"), opening)
        .remark("If you did not do this or ask for it, tell an admin at once.");
    Mail::new(base, &letter).urgent().queue(conn)
}
