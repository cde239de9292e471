//! Forward authentication: a reverse proxy asks whether a visitor has a link that covers the URL
//! they requested.

use url::Url;

use super::redeemer::{Redeemer, parse_presented_token};
use super::validation::check_name;
use super::{AppLink, url_scope};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::Token;
use crate::services::Services;
use crate::types::error::{Error, Result};

/// How many tokens are tried from the query, and how many the cookie holds. Each one costs a
/// database look-up.
const MAX_TOKENS: usize = 4;

pub struct ProxyRequest {
    pub link_type: String,
    /// The requested URL, once for each header that states it. The visitor may have forged all but
    /// one of those headers, so the link must cover every URL.
    pub urls: Vec<String>,
    pub header_token: Option<String>,
    /// The tokens of the links that this browser opened last, newest first and separated by dots.
    pub cookie: String,
    /// Whether the visitor sent an `X-Link-*` header that the proxy would pass on to the app.
    pub has_forged_header: bool,
}

/// The link that a request is judged by.
struct IdentifiedLink {
    found: Option<AppLink>,
    /// The token, if it came in the header or the query and not from the cookie.
    explicit_token: Option<String>,
}

/// Returns the link that lets the visitor in, and the cookie's new value if it has to change.
pub async fn check(
    services: &Services,
    caller: &Caller,
    request: ProxyRequest,
) -> Result<(AppLink, Option<String>)> {
    check_name("type", request.link_type.clone())?;
    let redeemer = Redeemer::for_proxy(services, caller);
    let IdentifiedLink { found, explicit_token } = find_link(&redeemer, &request).await?;
    let app_link = redeemer.check_usable(found, &request.link_type).await?;
    if let Some(reason) = refusal_reason(&app_link, &request)? {
        let event = redeemer.event(Some(&app_link), Action::OutOfScope).with_reason(reason);
        return redeemer.refuse(event, Error::Gone).await;
    }
    match explicit_token {
        // This is an opening, unless the link is the one that the browser opened last.
        Some(token) if !request.cookie.starts_with(&token) => {
            let cookie = request.cookie_with_newest(&token);
            let opened = redeemer.spend(app_link, Action::Open).await?;
            Ok((opened, Some(cookie)))
        }
        _ => {
            let event = redeemer.event(Some(&app_link), Action::Revisit);
            services.writer.record(event).await?;
            Ok((app_link, None))
        }
    }
}

/// A token in the header or the query takes precedence over the cookie, even if its link has ended
/// or is unknown.
async fn find_link(redeemer: &Redeemer<'_>, request: &ProxyRequest) -> Result<IdentifiedLink> {
    if let Some(text) = &request.header_token {
        let found = redeemer.find(text).await?;
        let explicit_token = parse_presented_token(text).map(|token| token.expose().to_owned());
        return Ok(IdentifiedLink { found, explicit_token });
    }
    let query_pairs = request.query_pairs();
    if let Some(lookup) = find_in_query(redeemer, &query_pairs).await? {
        return Ok(lookup);
    }
    let found = find_in_cookie(redeemer, request, &query_pairs).await?;
    Ok(IdentifiedLink { found, explicit_token: None })
}

/// Each link has its own name for the token parameter, so this tries the values that look like
/// tokens and compares the name afterwards.
async fn find_in_query(
    redeemer: &Redeemer<'_>,
    query_pairs: &[(String, String)],
) -> Result<Option<IdentifiedLink>> {
    let candidates =
        query_pairs.iter().filter_map(|(name, value)| Some((name, parse_presented_token(value)?)));
    for (name, token) in candidates.take(MAX_TOKENS) {
        let Some(app_link) = redeemer.find(token.expose()).await? else { continue };
        if app_link.metadata.token_param == *name {
            let explicit_token = Some(token.expose().to_owned());
            return Ok(Some(IdentifiedLink { found: Some(app_link), explicit_token }));
        }
    }
    Ok(None)
}

/// Returns the newest link that covers the URL, so that two tabs with different targets both work.
/// If none does, returns the newest link found, so that the refusal is recorded for it.
async fn find_in_cookie(
    redeemer: &Redeemer<'_>,
    request: &ProxyRequest,
    query_pairs: &[(String, String)],
) -> Result<Option<AppLink>> {
    let mut newest = None;
    for token in request.cookie_tokens() {
        let Some(app_link) = redeemer.find(token).await? else { continue };
        let query_has_token_param =
            query_pairs.iter().any(|(name, _)| *name == app_link.metadata.token_param);
        if query_has_token_param {
            // The visitor followed a link with an unknown token. The cookie must not make it work.
            break;
        }
        if request.is_under(&app_link.target()?) {
            return Ok(Some(app_link));
        }
        newest = newest.or(Some(app_link));
    }
    Ok(newest)
}

/// Returns why a live link does not allow this request, or `None` if it does.
fn refusal_reason(app_link: &AppLink, request: &ProxyRequest) -> Result<Option<&'static str>> {
    let target = app_link.target()?;
    let reason = if app_link.link.max_uses.is_some() {
        Some("link_has_a_use_limit")
    } else if request.urls.is_empty() {
        Some("proxy_sent_no_url")
    } else if !request.is_under(&target) {
        Some("outside_the_target")
    } else if request.has_forged_header {
        Some("forged_link_header")
    } else {
        None
    };
    Ok(reason)
}

impl ProxyRequest {
    /// Returns the names and values of the query parameters in all of the URLs.
    fn query_pairs(&self) -> Vec<(String, String)> {
        let mut pairs = Vec::new();
        for url in self.urls.iter().filter_map(|url| Url::parse(url).ok()) {
            pairs.extend(url.query_pairs().into_owned());
        }
        pairs
    }

    /// Returns the cookie's value with `token` added at, or moved to, the front.
    fn cookie_with_newest(&self, token: &str) -> String {
        let others = self.cookie_tokens().filter(|other| *other != token);
        let tokens: Vec<&str> = std::iter::once(token).chain(others).take(MAX_TOKENS).collect();
        tokens.join(".")
    }

    fn cookie_tokens(&self) -> impl Iterator<Item = &str> {
        self.cookie.split('.').filter(|token| Token::parse(token).is_some()).take(MAX_TOKENS)
    }

    fn is_under(&self, target: &Url) -> bool {
        self.urls.iter().all(|url| url_scope::is_under(target, url))
    }
}
