//! Single sign-on through an OpenID Connect provider. `begin` sends the browser to the provider,
//! and `finish` signs it in when it returns. Start with `finish`, which gets an identity from
//! `provider.rs` and the account for that identity from `binding.rs`.

mod binding;
mod provider;

pub use provider::{PendingSignIn, begin};

use super::sign_ins::{self, NewSignIn};
use crate::audit::{Action, ClientInfo, Event, Subject};
use crate::services::Services;
use crate::types::error::{Error, Result};

/// `pending` comes from the browser's cookie, and `state` and `code` from the provider's redirect.
pub async fn finish(
    services: &Services,
    pending: Option<PendingSignIn>,
    state: &str,
    code: &str,
    client: ClientInfo,
) -> Result<NewSignIn> {
    let identity = provider::identify(&services.config, pending, state, code).await?;
    let failure_event =
        Event::new(services.clock.now(), Action::SignInFailed, Subject::default(), &client)
            .with_reason("single_sign-on");
    let outcome = services
        .write(move |conn, platform| {
            let account = binding::find_or_bind_account(conn, platform, &identity, &client)?;
            if account.disabled_at.is_some() {
                return Err(Error::Forbidden("This account is disabled.".into()));
            }
            sign_ins::begin(conn, platform, &account, &client, "single_sign-on")
        })
        .await;
    if matches!(outcome, Err(Error::Forbidden(_))) {
        services.writer.record(failure_event).await?;
    }
    outcome
}
