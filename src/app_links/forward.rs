//! Forward authentication: a proxy asks whether a visitor's link covers a URL.

use url::Url;

use super::issue::check_name;
use super::redeem::{Redeemer, as_brought};
use super::{AppLink, url_scope};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::Token;
use crate::services::Services;
use crate::types::error::{Error, Result};

/// Each token-shaped value in a query costs a look-up.
const MOST_CANDIDATES: usize = 4;

pub struct ProxyRequest {
    pub link_type: String,
    /// Each way in which the request names its URL. A visitor may have forged all but one, so
    /// the link must cover them all.
    pub urls: Vec<String>,
    pub header_token: Option<String>,
    /// The tokens of the latest links that this browser opened, newest first, between dots.
    pub cookie: String,
    /// Whether it has an `X-Link-*` header that the proxy would pass on to the app.
    pub has_forged_header: bool,
}

/// Gives the link, and the cookie's new value if that changes.
pub async fn check(
    services: &Services,
    caller: &Caller,
    proxy_request: ProxyRequest,
) -> Result<(AppLink, Option<String>)> {
    check_name("type", proxy_request.link_type.clone())?;
    let redeemer = Redeemer { services, caller, names_actor: false };
    let (found, fresh_token) = identify(&redeemer, &proxy_request).await?;
    let found = redeemer.check_alive(found, &proxy_request.link_type).await?;
    let target = found.target()?;
    let objections = [
        (found.link.max_uses.is_some(), "link_has_a_use_limit"),
        (proxy_request.urls.is_empty(), "proxy_sent_no_url"),
        (!proxy_request.is_under(&target), "outside_the_target"),
        (proxy_request.has_forged_header, "forged_link_header"),
    ];
    if let Some((_, reason)) = objections.iter().find(|(applies, _)| *applies) {
        return redeemer
            .refuse(
                redeemer.event(Some(&found), Action::OutOfScope).with_reason(reason),
                Error::Gone,
            )
            .await;
    }
    let Some(token) = fresh_token.filter(|token| !proxy_request.cookie.starts_with(token)) else {
        services.writer.record(redeemer.event(Some(&found), Action::Revisit)).await?;
        return Ok((found, None));
    };
    let earlier =
        proxy_request.cookie_tokens().filter(|earlier| *earlier != token).take(MOST_CANDIDATES - 1);
    let cookie = [token.as_str()].into_iter().chain(earlier).collect::<Vec<_>>().join(".");
    Ok((redeemer.spend(found, Action::Open).await?, Some(cookie)))
}

impl ProxyRequest {
    fn cookie_tokens(&self) -> impl Iterator<Item = &str> {
        self.cookie.split('.').filter(|token| Token::parse(token).is_some()).take(MOST_CANDIDATES)
    }

    fn is_under(&self, target: &Url) -> bool {
        self.urls.iter().all(|url| url_scope::is_under(target, url))
    }
}

/// A link in the request comes before the cookie, also if it is dead or unknown.
async fn identify(
    redeemer: &Redeemer<'_>,
    proxy_request: &ProxyRequest,
) -> Result<(Option<AppLink>, Option<String>)> {
    if let Some(token) = &proxy_request.header_token {
        return Ok((
            redeemer.find(token).await?,
            as_brought(token).map(|token| token.expose().to_owned()),
        ));
    }
    let urls = proxy_request.urls.iter().filter_map(|url| Url::parse(url).ok());
    let pairs: Vec<(String, String)> =
        urls.flat_map(|url| url.query_pairs().into_owned().collect::<Vec<_>>()).collect();
    let candidates = pairs.iter().filter_map(|(name, value)| Some((name, as_brought(value)?)));
    for (name, token) in candidates.take(MOST_CANDIDATES) {
        if let Some(found) =
            redeemer.find(token.expose()).await?.filter(|found| found.metadata.token_param == *name)
        {
            return Ok((Some(found), Some(token.expose().to_owned())));
        }
    }
    // The newest link that covers the URL decides, so two tabs with different targets both work.
    let mut newest = None;
    for token in proxy_request.cookie_tokens() {
        match redeemer.find(token).await? {
            Some(found) if pairs.iter().any(|(name, _)| *name == found.metadata.token_param) => {
                break;
            }
            Some(found) if proxy_request.is_under(&found.target()?) => {
                return Ok((Some(found), None));
            }
            found => newest = newest.or(found),
        }
    }
    Ok((newest, None))
}
