//! Creates links. The calling code checks permissions and records the event.

use diesel::prelude::*;

use super::grant::Grant;
use super::link::token_context;
use super::{Link, Purpose, Token};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::links;
use crate::types::error::Result;
use crate::types::id::{AccountId, LinkId, ShareId};
use crate::types::language::Language;
use crate::types::time::Timestamp;

pub struct NewLink {
    pub purpose: Purpose,
    pub owner_id: Option<AccountId>,
    pub share_id: Option<ShareId>,
    pub recipient: Option<String>,
    pub expires_at: Option<Timestamp>,
    pub max_uses: Option<i64>,
    pub password_hash: Option<String>,
    pub verify_email: bool,
    pub language: Language,
    pub grant: Option<Grant>,
    /// Keeps the token, encrypted, so that it can be shown again.
    pub reshareable: bool,
}

impl NewLink {
    /// A link without an owner, an expiry, a use limit, a password or a mailed code.
    pub fn unrestricted(purpose: Purpose) -> Self {
        Self {
            purpose,
            owner_id: None,
            share_id: None,
            recipient: None,
            expires_at: None,
            max_uses: None,
            verify_email: false,
            language: Language::ENGLISH,
            grant: None,
            password_hash: None,
            reshareable: false,
        }
    }
}

pub struct IssuedLink {
    pub link: Link,
    pub token: Token,
}

pub fn issue(conn: &mut Conn, platform: &Platform, new_link: NewLink) -> Result<IssuedLink> {
    let id = LinkId::generate();
    let token = Token::generate();
    let encrypted_token = new_link
        .reshareable
        .then(|| platform.keys.encrypt(&token_context(id), token.expose().as_bytes()));
    let link = Link {
        id,
        purpose: new_link.purpose,
        owner_id: new_link.owner_id,
        share_id: new_link.share_id,
        recipient: new_link.recipient,
        created_at: platform.clock.now(),
        expires_at: new_link.expires_at,
        revoked_at: None,
        max_uses: new_link.max_uses,
        use_count: 0,
        last_used_at: None,
        visits_until: None,
        visit_generation: 0,
        password_hash: new_link.password_hash,
        verify_email: new_link.verify_email,
        language: new_link.language,
        grants: new_link.grant.as_ref().map(Grant::encode),
        encrypted_token,
        owner_disabled: false,
    };
    insert(conn, &link, &token)?;
    Ok(IssuedLink { link, token })
}

fn insert(conn: &mut Conn, link: &Link, token: &Token) -> Result<()> {
    // Every field is named, so that a new one cannot be left out of the row by accident.
    let Link {
        id,
        purpose,
        owner_id,
        share_id,
        recipient,
        created_at,
        expires_at,
        max_uses,
        password_hash,
        verify_email,
        language,
        grants,
        encrypted_token,
        revoked_at: _,
        use_count: _,
        last_used_at: _,
        visits_until: _,
        visit_generation: _,
        owner_disabled: _,
    } = link;
    diesel::insert_into(links::table)
        .values((
            links::id.eq(id),
            links::token_hash.eq(token.hash()),
            links::purpose.eq(purpose),
            links::owner_id.eq(owner_id),
            links::share_id.eq(share_id),
            links::recipient.eq(recipient),
            links::created_at.eq(created_at),
            links::expires_at.eq(expires_at),
            links::max_uses.eq(max_uses),
            links::use_count.eq(0),
            links::expiry_noted.eq(false),
            links::password_hash.eq(password_hash),
            links::verify_email.eq(verify_email),
            links::language.eq(language.tag()),
            links::grants.eq(grants),
            links::encrypted_token.eq(encrypted_token),
        ))
        .execute(conn)?;
    Ok(())
}
