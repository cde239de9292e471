//! The encrypted cookie of the account pages: a sign-in token, the CSRF value and flash text.

use actix_session::config::PersistentSession;
use actix_session::storage::CookieSessionStore;
use actix_session::{Session, SessionExt, SessionMiddleware};
use actix_web::cookie::{Key, SameSite, time};
use actix_web::{HttpMessage, HttpRequest, HttpResponse};

use super::response::see_other;
use super::state::AppState;
use crate::accounts::sign_ins::{self, NewSignIn};
use crate::links::Token;
use crate::platform::keys::same_secret;
use crate::services::Services;
use crate::types::error::Result;
use crate::types::id::AccountId;
use crate::types::random;

pub fn middleware(services: &Services) -> SessionMiddleware<CookieSessionStore> {
    let url = &services.config.public_url;
    // The prefixes keep other hosts of the domain, and plain HTTP, from planting the cookie.
    let name = match (url.is_https(), url.prefix()) {
        (true, "") => "__Host-postern",
        (true, _) => "__Secure-postern",
        (false, _) => "postern",
    };
    let lifetime = time::Duration::seconds(sign_ins::ABSOLUTE_TIMEOUT.num_seconds());
    SessionMiddleware::builder(
        CookieSessionStore::default(),
        Key::derive_from(&services.keys.cookies),
    )
    .cookie_name(name.into())
    .cookie_path(url.cookie_path().into())
    .cookie_secure(url.is_https())
    .cookie_same_site(SameSite::Lax)
    .session_lifecycle(PersistentSession::default().session_ttl(lifetime))
    .build()
}

pub fn sign_in_token(session: &Session) -> Option<Token> {
    Token::parse(&get(session, "sign_in")?)
}

/// An account that signs in again keeps its CSRF value, so that its open forms still work.
pub fn sign_in(request: &HttpRequest, new: &NewSignIn) {
    let session = request.get_session();
    let saved =
        csrf_value(&session).filter(|value| csrf_account(request, value) == Some(new.account_id));
    session.clear();
    set(&session, "sign_in", new.token.expose());
    set(
        &session,
        "csrf",
        &saved.unwrap_or_else(|| csrf_for(request, new.account_id, &random::text())),
    );
}

/// For a sign-in from version 0.1.0, whose CSRF value is only the random part.
pub fn name_account_in_csrf_value(request: &HttpRequest, account_id: AccountId) {
    let session = request.get_session();
    if let Some(random) = csrf_value(&session).filter(|value| !value.contains('.')) {
        set(&session, "csrf", &csrf_for(request, account_id, &random));
    }
}

/// The random part alone is enough, as the forms of version 0.1.0 have it.
pub fn is_csrf_value(session: &Session, given: &str) -> bool {
    let Some(expected) = csrf_value(session) else { return false };
    let random = expected.rsplit('.').next().unwrap_or_default();
    same_secret(&expected, given) || same_secret(random, given)
}

fn csrf_for(request: &HttpRequest, account_id: AccountId, random: &str) -> String {
    let signed_id = AppState::of(request).services.keys.sign_id(&csrf_context(random), account_id);
    format!("{signed_id}.{random}")
}

/// The account to which this CSRF value was given. That can be told after its sign-in has ended.
pub fn csrf_account(request: &HttpRequest, value: &str) -> Option<AccountId> {
    let (signed_id, random) = value.split_once('.')?;
    AppState::of(request).services.keys.verify_signed_id(&csrf_context(random), signed_id)
}

fn csrf_context(random: &str) -> String {
    format!("forms of {random}")
}

/// The request's sign-in, also if it still awaits its second factor.
pub fn current(request: &HttpRequest) -> Option<sign_ins::CurrentSignIn> {
    request.extensions().get::<Option<sign_ins::CurrentSignIn>>()?.clone()
}

/// Signs the browser in, and goes on to `route`.
pub fn enter(request: &HttpRequest, new: &NewSignIn, route: &str) -> Result<HttpResponse> {
    sign_in(request, new);
    Ok(see_other(request, route))
}

fn csrf_value(session: &Session) -> Option<String> {
    get(session, "csrf")
}

pub fn ensure_csrf_value(session: &Session) -> String {
    csrf_value(session).unwrap_or_else(|| {
        let value = random::text();
        set(session, "csrf", &value);
        value
    })
}

pub fn flash(session: &Session, text: &str) {
    set(session, "flash", text);
}

pub fn take_flash(session: &Session) -> Option<String> {
    get(session, "flash").inspect(|_| drop(session.remove("flash")))
}

fn get(session: &Session, key: &str) -> Option<String> {
    session.get(key).ok().flatten()
}

fn set(session: &Session, key: &str, value: &str) {
    session.insert(key, value).expect("text can be written as JSON");
}
