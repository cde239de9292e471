//! Webhooks in the Standard Webhooks format, and their deliveries.

mod guard;
mod sender;

pub use guard::check_url;
pub(super) use sender::WebhookSender;

use chrono::TimeDelta;
use diesel::dsl::{exists, not};
use diesel::prelude::*;

use crate::platform::db::Conn;
use crate::platform::db::bulk::{insert_all, load_any};
use crate::platform::db::schema::{accounts, deliveries, webhooks};
use crate::platform::keys::Keys;
use crate::types::enum_list::EnumList;
use crate::types::error::Result;
use crate::types::id::{AccountId, DeliveryId, WebhookId};
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

const DELIVERIES_KEPT: TimeDelta = TimeDelta::days(30);

text_enum! {
    Topic {
        LinkOpened = "link.opened",
        DownloadCompleted = "download.completed",
        UploadReceived = "upload.received",
        LinkRevoked = "link.revoked",
        LinkExpired = "link.expired",
        AppLinkConsumed = "app_link.consumed",
    }
}

/// The URL is sealed too, since many receivers put a secret in theirs.
#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = webhooks)]
pub struct Webhook {
    pub id: WebhookId,
    pub owner_id: AccountId,
    pub topics: EnumList<Topic>,
    pub created_at: Timestamp,
    encrypted_url: Vec<u8>,
    encrypted_secret: Vec<u8>,
}

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = deliveries, treat_none_as_default_value = false)]
pub struct Delivery {
    pub id: DeliveryId,
    pub webhook_id: WebhookId,
    pub topic: String,
    pub payload: String,
    pub created_at: Timestamp,
    pub attempts: i64,
    /// Nothing once it is delivered or given up.
    pub next_attempt_at: Option<Timestamp>,
    pub delivered_at: Option<Timestamp>,
    pub last_result: Option<String>,
}

impl Webhook {
    pub fn new(
        keys: &Keys,
        owner_id: AccountId,
        url: &str,
        topics: &[Topic],
        secret: &[u8],
        now: Timestamp,
    ) -> Self {
        let id = WebhookId::generate();
        Self {
            id,
            owner_id,
            topics: topics.iter().copied().collect(),
            created_at: now,
            encrypted_url: keys.encrypt(&format!("url of webhook {id}"), url.as_bytes()),
            encrypted_secret: keys.encrypt(&format!("secret of webhook {id}"), secret),
        }
    }

    pub fn url(&self, keys: &Keys) -> Result<String> {
        keys.decrypt_text(&format!("url of webhook {}", self.id), &self.encrypted_url)
    }

    fn secret(&self, keys: &Keys) -> Result<Vec<u8>> {
        keys.decrypt(&format!("secret of webhook {}", self.id), &self.encrypted_secret)
    }

    pub fn delivery(&self, topic: &str, at: Timestamp, data: serde_json::Value) -> Delivery {
        Delivery {
            id: DeliveryId::generate(),
            webhook_id: self.id,
            topic: topic.to_owned(),
            payload: serde_json::json!({ "type": topic, "timestamp": at, "data": data })
                .to_string(),
            created_at: at,
            attempts: 0,
            next_attempt_at: Some(at),
            delivered_at: None,
            last_result: None,
        }
    }
}

impl Delivery {
    pub fn status(&self) -> &'static str {
        match (self.next_attempt_at, self.delivered_at) {
            (Some(_), _) => "pending",
            (None, Some(_)) => "delivered",
            (None, None) => "failed",
        }
    }
}

pub struct Subscribers(Vec<Webhook>);

impl Subscribers {
    pub fn among(conn: &mut Conn, owners: impl Iterator<Item = AccountId>) -> Result<Self> {
        let mut owners: Vec<AccountId> = owners.collect();
        owners.sort_unstable();
        owners.dedup();
        if owners.is_empty() {
            return Ok(Self(Vec::new()));
        }
        Ok(Self(load_any!(
            conn,
            of_enabled_accounts().select(Webhook::as_select()),
            webhooks::owner_id,
            &owners
        )?))
    }

    pub fn of(&self, owner_id: AccountId, topic: Topic) -> impl Iterator<Item = &Webhook> {
        self.0
            .iter()
            .filter(move |webhook| webhook.owner_id == owner_id && webhook.topics.contains(&topic))
    }
}

#[diesel::dsl::auto_type(no_type_alias)]
fn of_enabled_accounts() -> _ {
    webhooks::table.inner_join(accounts::table).filter(accounts::disabled_at.is_null())
}

/// Ends the deliveries that are waiting for an account's webhooks. Each can still be replayed.
pub fn give_up_all(conn: &mut Conn, owner_id: AccountId, reason: &str) -> Result<()> {
    let own = webhooks::table.filter(webhooks::owner_id.eq(owner_id)).select(webhooks::id);
    let waiting = deliveries::table
        .filter(deliveries::webhook_id.eq_any(own).and(deliveries::next_attempt_at.is_not_null()));
    diesel::update(waiting)
        .set((
            deliveries::next_attempt_at.eq(None::<Timestamp>),
            deliveries::last_result.eq(reason),
        ))
        .execute(conn)?;
    Ok(())
}

pub fn queue(conn: &mut Conn, new: &[Delivery]) -> Result<()> {
    Ok(insert_all!(conn, deliveries::table, new)?)
}

/// Removes some old deliveries, and says how many.
pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<usize> {
    // A hit may have queued one for a webhook while that was being deleted.
    let has_webhook = exists(webhooks::table.filter(webhooks::id.eq(deliveries::webhook_id)));
    diesel::delete(
        deliveries::table.filter(deliveries::next_attempt_at.is_not_null().and(not(has_webhook))),
    )
    .execute(conn)?;
    let oldest: Vec<(DeliveryId, Timestamp)> = deliveries::table
        .order(deliveries::id)
        .select((deliveries::id, deliveries::created_at))
        .limit(2000)
        .load(conn)?;
    let Some((last, _)) = oldest.iter().take_while(|(_, at)| *at < now - DELIVERIES_KEPT).last()
    else {
        return Ok(0);
    };
    Ok(diesel::delete(deliveries::table.filter(deliveries::id.le(last))).execute(conn)?)
}
