//! The OpenID Connect code flow, with PKCE, state and nonce.

use std::time::Duration;

use openidconnect::core::{
    CoreAuthenticationFlow, CoreClient, CoreProviderMetadata, CoreUserInfoClaims,
};
use openidconnect::{
    AuthorizationCode, ClientId, ClientSecret, CsrfToken, EndpointMaybeSet, EndpointNotSet,
    EndpointSet, HttpRequest, HttpResponse, IssuerUrl, Nonce, OAuth2TokenResponse,
    PkceCodeChallenge, PkceCodeVerifier, RedirectUrl, Scope, TokenResponse,
};
use secrecy::ExposeSecret;
use serde::{Deserialize, Serialize};

use crate::platform::config::{Config, Oidc};
use crate::platform::keys::same_secret;
use crate::types::error::{Error, Result, explain};

type Client = CoreClient<
    EndpointSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointMaybeSet,
    EndpointMaybeSet,
>;

/// What the browser's cookie keeps while it is at the provider.
#[derive(Serialize, Deserialize)]
pub struct PendingSignIn {
    state: String,
    nonce: String,
    verifier: String,
}

/// Whom the provider vouches for.
pub struct Identity {
    /// Issuer and subject.
    pub id: String,
    pub email: Option<String>,
    pub is_email_verified: bool,
    pub name: String,
}

/// Gives the provider's URL to send the browser to.
pub async fn begin(config: &Config) -> Result<(String, PendingSignIn)> {
    let (challenge, verifier) = PkceCodeChallenge::new_random_sha256();
    let (url, state, nonce) = client(config)
        .await?
        .authorize_url(
            CoreAuthenticationFlow::AuthorizationCode,
            CsrfToken::new_random,
            Nonce::new_random,
        )
        .add_scopes(["email", "profile"].map(|scope| Scope::new(scope.into())))
        .set_pkce_challenge(challenge)
        .url();
    Ok((
        url.into(),
        PendingSignIn {
            state: state.into_secret(),
            nonce: nonce.secret().clone(),
            verifier: verifier.into_secret(),
        },
    ))
}

pub async fn identify(
    config: &Config,
    pending: Option<PendingSignIn>,
    state: &str,
    code: &str,
) -> Result<Identity> {
    let pending = pending.filter(|pending| same_secret(&pending.state, state) && !code.is_empty());
    let pending = pending.ok_or_else(|| {
        Error::Forbidden(
            "This sign-on was cancelled, or did not begin in this browser. Try again.".into(),
        )
    })?;
    let client = client(config).await?;
    let exchange = client.exchange_code(AuthorizationCode::new(code.into())).map_err(failed)?;
    let tokens = exchange
        .set_pkce_verifier(PkceCodeVerifier::new(pending.verifier))
        .request_async(&call)
        .await
        .map_err(failed)?;
    let id_token = tokens
        .id_token()
        .ok_or_else(|| failed(Error::Fatal("the provider sent no ID token".into())))?;
    let claims =
        id_token.claims(&client.id_token_verifier(), &Nonce::new(pending.nonce)).map_err(failed)?;
    // Some providers keep the address out of the token.
    let (email, verified, name) = if claims.email().is_some() {
        (claims.email().cloned(), claims.email_verified(), claims.name().cloned())
    } else {
        let request = client
            .user_info(tokens.access_token().clone(), Some(claims.subject().clone()))
            .map_err(failed)?;
        let info: CoreUserInfoClaims = request.request_async(&call).await.map_err(failed)?;
        (info.email().cloned(), info.email_verified(), info.name().cloned())
    };
    Ok(Identity {
        id: serde_json::json!([claims.issuer().as_str(), claims.subject().as_str()]).to_string(),
        email: email.map(|email| email.to_string()),
        is_email_verified: verified == Some(true),
        name: name.and_then(|name| Some(name.get(None)?.to_string())).unwrap_or_default(),
    })
}

pub fn settings(config: &Config) -> Result<&Oidc> {
    config.oidc.as_ref().ok_or(Error::NotFound)
}

/// Discovered anew each time, so that rotated keys need no restart.
async fn client(config: &Config) -> Result<Client> {
    let oidc = settings(config)?;
    let metadata = CoreProviderMetadata::discover_async(
        IssuerUrl::new(oidc.issuer.clone()).map_err(failed)?,
        &call,
    )
    .await
    .map_err(failed)?;
    let secret =
        oidc.client_secret.as_ref().map(|secret| ClientSecret::new(secret.expose_secret().into()));
    let back =
        RedirectUrl::new(config.public_url.absolute("/login/sso/callback")).map_err(failed)?;
    Ok(CoreClient::from_provider_metadata(metadata, ClientId::new(oidc.client_id.clone()), secret)
        .set_redirect_uri(back))
}

async fn call(request: HttpRequest) -> Result<HttpResponse, reqwest::Error> {
    let client = reqwest::Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .timeout(Duration::from_secs(10))
        .build()?;
    let answer = client.execute(request.try_into()?).await?;
    let mut response = HttpResponse::default();
    (*response.status_mut(), *response.headers_mut()) = (answer.status(), answer.headers().clone());
    *response.body_mut() = answer.bytes().await?.into();
    Ok(response)
}

fn failed(cause: impl std::error::Error) -> Error {
    tracing::error!(error = explain(&cause), "single sign-on failed");
    Error::Forbidden("The sign-on provider could not confirm who you are. Try again; the server's log has the reason.".into())
}
