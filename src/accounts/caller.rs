//! Who is acting.

use std::sync::Arc;

use diesel::prelude::*;

use super::Account;
use crate::audit::{self, Action, ClientInfo, Event, Subject};
use crate::links::{self, Revocation};
use crate::platform::Platform;
use crate::platform::db::schema::{api_keys, sign_ins};
use crate::platform::db::{self, Conn};
use crate::platform::policy::Policy;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, ApiKeyId, LinkId, SignInId};
use crate::types::role::Role;
use crate::types::time::Timestamp;

/// An account that has proved who it is, as it was when its request arrived.
#[derive(Clone)]
pub struct Caller {
    pub account: Account,
    pub client: ClientInfo,
    pub(super) credential: Credential,
    /// Read once, with the credential, and used for the whole request.
    pub policy: Arc<Policy>,
}

#[derive(Clone, Copy)]
pub(super) enum Credential {
    SignIn(SignInId),
    ApiKey(ApiKeyId),
}

/// Whoever an event names as its cause.
#[derive(Clone)]
pub struct Actor {
    name: String,
    client: ClientInfo,
    /// The account behind it, and the role by which it acts. The operator needs neither.
    right: Option<(Box<Caller>, Role)>,
}

impl Caller {
    /// The first step of every transaction that changes something for a caller. A request may be
    /// minutes old by then, so the right is checked again, and holds until the commit.
    pub fn confirm(&self, conn: &mut Conn, role: Role) -> Result<()> {
        db::lock_rights_shared(conn)?;
        self.reload(conn)?.require(role)
    }

    /// This caller with its account as it is now, unless its sign-in or key no longer counts.
    pub fn reload(&self, conn: &mut Conn) -> Result<Self> {
        let credentials: i64 = match self.credential {
            Credential::SignIn(id) => sign_ins::table.find(id).count().get_result(conn)?,
            Credential::ApiKey(id) => api_keys::table.find(id).count().get_result(conn)?,
        };
        let account = Account::find(conn, self.id())?;
        if credentials == 0 || account.disabled_at.is_some() {
            return Err(Error::Unauthorized(
                "Your sign-in or API key has ended, so nothing was changed.",
            ));
        }
        Ok(Self { account, ..self.clone() })
    }

    pub fn id(&self) -> AccountId {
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

    pub fn actor(&self) -> Actor {
        self.actor_with(Role::Owner)
    }

    fn actor_with(&self, role: Role) -> Actor {
        Actor {
            right: Some((Box::new(self.clone()), role)),
            ..Actor::new(&self.account.email, &self.client)
        }
    }

    /// The right to manage accounts.
    pub fn as_admin(&self) -> Result<Actor> {
        self.require(Role::Admin).map(|()| self.actor_with(Role::Admin))
    }

    /// Revokes links that the caller may, records it, and says how many got the status `revoked`.
    pub fn revoke(
        &self,
        conn: &mut Conn,
        platform: &Platform,
        ids: &[LinkId],
        action: Action,
        reason: Option<&str>,
        now: Timestamp,
    ) -> Result<usize> {
        let Revocation { revoked, interrupted } = links::revoke(conn, ids, now)?;
        let (mut announced, mut unannounced) = (Vec::new(), Vec::new());
        for link in &revoked {
            let mut event = self.event(now, action, link.subject());
            if let Some(reason) = reason {
                event = event.with_reason(reason);
            }
            if link.purpose.is_for_owners() {
                announced.push(event);
            } else {
                unannounced.push(event);
            }
        }
        for link in &interrupted {
            unannounced.push(self.event(now, action, link.subject()).with_reason("already_ended"));
        }
        audit::record(conn, platform, &announced)?;
        audit::record_without_webhooks(conn, platform, &unannounced)?;
        Ok(revoked.len())
    }

    pub fn event(&self, at: Timestamp, action: Action, subject: Subject) -> Event {
        Event::new(at, action, subject, &self.client).by(&self.account.email)
    }
}

impl Actor {
    pub(super) fn new(name: &str, client: &ClientInfo) -> Self {
        Self { name: name.to_owned(), client: client.clone(), right: None }
    }

    /// As `Caller::confirm`.
    pub fn confirm(&self, conn: &mut Conn) -> Result<()> {
        match &self.right {
            Some((caller, role)) => caller.confirm(conn, *role),
            None => Ok(()),
        }
    }

    /// Whoever can run commands beside the database.
    pub fn operator() -> Self {
        Self::new("command line", &ClientInfo::default())
    }

    pub fn event(&self, at: Timestamp, action: Action, subject: Subject) -> Event {
        Event::new(at, action, subject, &self.client).by(&self.name)
    }

    /// Records one change to an account, in words.
    pub fn record_change(
        &self,
        conn: &mut Conn,
        platform: &Platform,
        action: Action,
        account_id: AccountId,
        change: impl Into<String>,
    ) -> Result<()> {
        let event = self.event(platform.clock.now(), action, Subject::account(account_id));
        audit::record(conn, platform, &[event.with_changes(vec![change.into()])])
    }
}
