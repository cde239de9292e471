//! Who is acting.

use diesel::prelude::*;

use super::{Account, Role};
use crate::audit::{self, Action, Event, Origin, Subject};
use crate::base::Base;
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::memberships;
use crate::error::{Error, Result};
use crate::id::Id;
use crate::links::{self, Revocation};

/// An account that has proved who it is.
#[derive(Debug, Clone)]
pub struct Caller {
    pub account: Account,
    pub origin: Origin,
}

/// Whoever an event names as its cause.
#[derive(Debug, Clone)]
pub struct Actor {
    name: String,
    origin: Origin,
}

impl Caller {
    pub fn id(&self) -> Id {
        self.account.id
    }

    pub fn has_role(&self, role: Role) -> bool {
        self.account.role.includes(role)
    }

    pub fn require(&self, role: Role) -> Result<()> {
        if self.has_role(role) {
            Ok(())
        } else {
            Err(Error::Forbidden(format!("This needs the {role} role.")))
        }
    }

    pub fn organization_ids(&self, conn: &mut Conn) -> Result<Vec<Id>> {
        Ok(memberships::table
            .filter(memberships::account_id.eq(self.id()))
            .select(memberships::organization_id)
            .load(conn)?)
    }

    pub fn actor(&self) -> Actor {
        Actor::new(&self.account.email, &self.origin)
    }

    /// The right to manage accounts.
    pub fn as_admin(&self) -> Result<Actor> {
        self.require(Role::Admin).map(|()| self.actor())
    }

    /// Revokes links that the caller may, records it, and says how many got the status `revoked`.
    pub fn revoke(
        &self,
        conn: &mut Conn,
        base: &Base,
        ids: &[Id],
        action: Action,
        reason: Option<&str>,
        now: Timestamp,
    ) -> Result<usize> {
        let Revocation { revoked, interrupted } = links::revoke(conn, ids, now)?;
        let (mut announced, mut unannounced) = (Vec::new(), Vec::new());
        for link in &revoked {
            let mut event = self.event(now, action, link.subject());
            if let Some(reason) = reason {
                event = event.because(reason);
            }
            if link.purpose.is_for_owners() {
                announced.push(event);
            } else {
                unannounced.push(event);
            }
        }
        for link in &interrupted {
            unannounced.push(self.event(now, action, link.subject()).because("already_ended"));
        }
        audit::record(conn, base, &announced)?;
        audit::record_without_webhooks(conn, base, &unannounced)?;
        Ok(revoked.len())
    }

    pub fn event(&self, at: Timestamp, action: Action, subject: Subject) -> Event {
        self.actor().event(at, action, subject)
    }
}

impl Actor {
    pub(super) fn new(name: &str, origin: &Origin) -> Self {
        Self { name: name.to_owned(), origin: origin.clone() }
    }

    /// Whoever can run commands beside the database.
    pub fn operator() -> Self {
        Self::new("command line", &Origin::default())
    }

    pub fn event(&self, at: Timestamp, action: Action, subject: Subject) -> Event {
        Event::new(at, action, subject, &self.origin).by(&self.name)
    }

    /// Records one change to an account, in words.
    pub fn note(
        &self,
        conn: &mut Conn,
        base: &Base,
        action: Action,
        account_id: Id,
        change: impl Into<String>,
    ) -> Result<()> {
        let event = self.event(base.clock.now(), action, Subject::account(account_id));
        audit::record(conn, base, &[event.changing(vec![change.into()])])
    }
}
