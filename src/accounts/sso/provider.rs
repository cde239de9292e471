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

const REQUEST_TIMEOUT: Duration = Duration::from_secs(10);

/// The parameters say which of the provider's endpoints are known after discovery.
type Client = CoreClient<
    EndpointSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointMaybeSet,
    EndpointMaybeSet,
>;

/// Stored in a cookie while the browser is at the provider, and checked when it returns.
#[derive(Serialize, Deserialize)]
pub struct PendingSignIn {
    state: String,
    nonce: String,
    verifier: String,
}

/// The user that the provider has authenticated.
pub(super) struct Identity {
    /// The issuer and the subject, as a JSON array.
    pub id: String,
    pub email: Option<String>,
    pub is_email_verified: bool,
    pub name: String,
}

/// Returns the provider's URL to redirect the browser to, and the value for its cookie.
pub async fn begin(config: &Config) -> Result<(String, PendingSignIn)> {
    let (challenge, verifier) = PkceCodeChallenge::new_random_sha256();
    let client = discover_client(config).await?;
    let (url, state, nonce) = client
        .authorize_url(
            CoreAuthenticationFlow::AuthorizationCode,
            CsrfToken::new_random,
            Nonce::new_random,
        )
        .add_scopes(["email", "profile"].map(|scope| Scope::new(scope.into())))
        .set_pkce_challenge(challenge)
        .url();
    let pending = PendingSignIn {
        state: state.into_secret(),
        nonce: nonce.secret().clone(),
        verifier: verifier.into_secret(),
    };
    Ok((url.into(), pending))
}

/// Exchanges the authorization code for an ID token, and returns the identity in it.
pub(super) async fn identify(
    config: &Config,
    pending: Option<PendingSignIn>,
    state: &str,
    code: &str,
) -> Result<Identity> {
    let pending = match pending {
        Some(pending) if same_secret(&pending.state, state) && !code.is_empty() => pending,
        _ => {
            return Err(Error::Forbidden(
                "This sign-on was cancelled, or did not begin in this browser. Try again.".into(),
            ));
        }
    };
    let client = discover_client(config).await?;
    let exchange =
        client.exchange_code(AuthorizationCode::new(code.into())).map_err(provider_error)?;
    let tokens = exchange
        .set_pkce_verifier(PkceCodeVerifier::new(pending.verifier))
        .request_async(&send_request)
        .await
        .map_err(provider_error)?;
    let id_token = tokens
        .id_token()
        .ok_or_else(|| provider_error(Error::Fatal("the provider sent no ID token".into())))?;
    let claims = id_token
        .claims(&client.id_token_verifier(), &Nonce::new(pending.nonce))
        .map_err(provider_error)?;
    // Some providers leave the address out of the ID token, and return it only as user info.
    let (email, verified, name) = if claims.email().is_some() {
        (claims.email().cloned(), claims.email_verified(), claims.name().cloned())
    } else {
        let request = client
            .user_info(tokens.access_token().clone(), Some(claims.subject().clone()))
            .map_err(provider_error)?;
        let info: CoreUserInfoClaims =
            request.request_async(&send_request).await.map_err(provider_error)?;
        (info.email().cloned(), info.email_verified(), info.name().cloned())
    };
    let untranslated_name = name.as_ref().and_then(|name| name.get(None));
    Ok(Identity {
        id: serde_json::json!([claims.issuer().as_str(), claims.subject().as_str()]).to_string(),
        email: email.map(|email| email.to_string()),
        is_email_verified: verified == Some(true),
        name: untranslated_name.map(|name| name.to_string()).unwrap_or_default(),
    })
}

pub(super) fn settings(config: &Config) -> Result<&Oidc> {
    config.oidc.as_ref().ok_or(Error::NotFound)
}

/// Fetches the provider's metadata every time, so that it can rotate its keys without a restart of
/// Postern.
async fn discover_client(config: &Config) -> Result<Client> {
    let oidc = settings(config)?;
    let issuer = IssuerUrl::new(oidc.issuer.clone()).map_err(provider_error)?;
    let metadata = CoreProviderMetadata::discover_async(issuer, &send_request)
        .await
        .map_err(provider_error)?;
    let client_id = ClientId::new(oidc.client_id.clone());
    let secret =
        oidc.client_secret.as_ref().map(|secret| ClientSecret::new(secret.expose_secret().into()));
    let callback_url = RedirectUrl::new(config.public_url.absolute("/login/sso/callback"))
        .map_err(provider_error)?;
    let client = CoreClient::from_provider_metadata(metadata, client_id, secret);
    Ok(client.set_redirect_uri(callback_url))
}

/// The HTTP client that `openidconnect` uses to reach the provider.
async fn send_request(request: HttpRequest) -> Result<HttpResponse, reqwest::Error> {
    let client = reqwest::Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .timeout(REQUEST_TIMEOUT)
        .build()?;
    let received = client.execute(request.try_into()?).await?;
    let mut response = HttpResponse::default();
    *response.status_mut() = received.status();
    *response.headers_mut() = received.headers().clone();
    *response.body_mut() = received.bytes().await?.into();
    Ok(response)
}

/// Logs the cause, and returns an error that does not reveal it.
fn provider_error(cause: impl std::error::Error) -> Error {
    tracing::error!(error = explain(&cause), "single sign-on failed");
    Error::Forbidden("The sign-on provider could not confirm who you are. Try again; the server's log has the reason.".into())
}
