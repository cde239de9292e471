//! An app link's rows.

use diesel::prelude::*;
use serde::{Deserialize, Serialize};
use url::Url;

use crate::audit::{Action, ClientInfo, Detail, Event};
use crate::links::{Link, Token};
use crate::platform::db::Conn;
use crate::platform::db::schema::{app_links, links};
use crate::platform::keys::Keys;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, LinkId};
use crate::types::time::Timestamp;

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = app_links, treat_none_as_default_value = false)]
pub struct AppLinkMetadata {
    pub link_type: String,
    pub user_id: Option<String>,
    pub organization_id: Option<String>,
    pub token_param: String,
}

/// The part that is stored encrypted.
#[derive(Serialize, Deserialize)]
pub struct Payload {
    pub target_url: String,
    pub required_permissions: Vec<String>,
    pub data: serde_json::Value,
}

pub struct AppLink {
    pub link: Link,
    pub metadata: AppLinkMetadata,
    pub payload: Payload,
}

pub(super) type Row = (Link, AppLinkMetadata, Vec<u8>);

impl AppLink {
    pub(super) fn find(
        conn: &mut Conn,
        keys: &Keys,
        issuer: AccountId,
        token: &Token,
    ) -> Result<Option<Self>> {
        let row = app_links::table
            .inner_join(links::table)
            .filter(links::token_hash.eq(token.hash()).and(app_links::owner_id.eq(issuer)))
            .select((
                Link::as_select(),
                AppLinkMetadata::as_select(),
                app_links::encrypted_payload,
            ));
        row.first(conn).optional()?.map(|row| Self::decrypt(keys, row)).transpose()
    }

    pub(super) fn decrypt(keys: &Keys, (link, metadata, encrypted): Row) -> Result<Self> {
        let payload = serde_json::from_slice(&keys.decrypt(&payload_context(link.id), &encrypted)?)
            .map_err(Error::internal)?;
        Ok(Self { link, metadata, payload })
    }

    pub fn target(&self) -> Result<Url> {
        self.payload.target_url.parse().map_err(Error::internal)
    }

    /// The token goes after the target's own query, which stays as it was, and before its fragment.
    pub fn url(&self, token: &Token) -> Result<String> {
        let mut url = self.target()?;
        url.query_pairs_mut().append_pair(&self.metadata.token_param, token.expose());
        Ok(url.into())
    }

    pub(super) fn event(&self, at: Timestamp, action: Action, client: &ClientInfo) -> Event {
        let detail = Detail {
            link_type: Some(self.metadata.link_type.clone()),
            user_id: self.metadata.user_id.clone(),
            ..Detail::default()
        };
        Event::new(at, action, self.link.subject(), client).with(&detail)
    }
}

pub(super) fn payload_context(id: LinkId) -> String {
    format!("payload of app link {id}")
}
