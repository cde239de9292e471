//! Changing the instance's policy and branding.

use crate::accounts::Actor;
use crate::audit::{self, Action, Subject};
use crate::platform::brand::Brand;
use crate::platform::db::Conn;
use crate::platform::policy::Policy;
use crate::services::Services;
use crate::types::error::Result;

pub async fn set_policy(services: &Services, actor: Actor, policy: Policy) -> Result<()> {
    save_and_record(services, actor, move |conn| policy.save(conn)).await
}

pub async fn set_brand(services: &Services, actor: Actor, brand: Brand) -> Result<()> {
    let save = move |conn: &mut Conn| {
        brand.save(conn)?;
        Ok(vec!["branding".into()])
    };
    save_and_record(services, actor, save).await?;
    services.refresh_brand().await
}

/// `save` returns descriptions of what it changed, for the event.
async fn save_and_record(
    services: &Services,
    actor: Actor,
    save: impl FnOnce(&mut Conn) -> Result<Vec<String>> + Send + 'static,
) -> Result<()> {
    services
        .write(move |conn, platform| {
            actor.recheck_rights(conn)?;
            let changes = save(conn)?;
            let event =
                actor.event(platform.clock.now(), Action::PolicyChanged, Subject::default());
            audit::record(conn, platform, &[event.with_changes(changes)])
        })
        .await
}
