//! An app link as it is stored: a row in `links`, and one in `app_links`.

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

/// The part that is stored unencrypted, so that links can be filtered by it.
#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = app_links, treat_none_as_default_value = false)]
pub struct AppLinkMetadata {
    pub link_type: String,
    /// The application's own id for a user, not a Postern account.
    pub user_id: Option<String>,
    /// The application's own id for an organization, not one of Postern's.
    pub organization_id: Option<String>,
    /// The name of the query parameter that carries the token in the link's URL.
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

/// An app link as it is loaded from the database.
#[derive(Queryable)]
pub(super) struct EncryptedAppLink {
    link: Link,
    metadata: AppLinkMetadata,
    encrypted_payload: Vec<u8>,
}

impl EncryptedAppLink {
    pub(super) fn decrypt(self, keys: &Keys) -> Result<AppLink> {
        let json = keys.decrypt(&payload_context(self.link.id), &self.encrypted_payload)?;
        let payload = serde_json::from_slice(&json).map_err(Error::internal)?;
        Ok(AppLink { link: self.link, metadata: self.metadata, payload })
    }
}

impl AppLink {
    pub(super) fn find(
        conn: &mut Conn,
        keys: &Keys,
        issuer: AccountId,
        token: &Token,
    ) -> Result<Option<Self>> {
        let query = app_links::table
            .inner_join(links::table)
            .filter(links::token_hash.eq(token.hash()).and(app_links::owner_id.eq(issuer)))
            .select((
                Link::as_select(),
                AppLinkMetadata::as_select(),
                app_links::encrypted_payload,
            ));
        let row: Option<EncryptedAppLink> = query.first(conn).optional()?;
        row.map(|row| row.decrypt(keys)).transpose()
    }

    pub fn target(&self) -> Result<Url> {
        self.payload.target_url.parse().map_err(Error::internal)
    }

    /// Returns the target URL with the token appended to its query. The existing query and the
    /// fragment stay as they are.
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
        Event::new(at, action, self.link.subject(), client).with_detail(&detail)
    }
}

/// The encryption context, which ties a payload to its link.
pub(super) fn payload_context(id: LinkId) -> String {
    format!("payload of app link {id}")
}
