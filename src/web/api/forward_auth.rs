use actix_web::cookie::{Cookie, SameSite};
use actix_web::{HttpRequest, HttpResponse};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use serde::Deserialize;
use utoipa::IntoParams;

use super::input;
use crate::app_links::AppLink;
use crate::app_links::forward::{self, ProxyRequest};
use crate::types::error::{Error, Result};
use crate::web::http::headers;
use crate::web::http::signed_in::SignedIn;

/// The proxy sets these for the app, whatever the visitor sent.
const ANSWER_HEADERS: [&str; 6] = [
    "x-link-id",
    "x-link-type",
    "x-link-user-id",
    "x-link-organization-id",
    "x-link-permissions",
    "x-link-data",
];
const TOKEN_HEADER: &str = "x-link-token";
const ESCAPED: &AsciiSet = &CONTROLS.add(b'%').add(b',');

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct ForwardQuery {
    /// The type of link that opens the app.
    r#type: String,
}

/// Check a visitor for a proxy
///
/// The proxy names the visitor's URL in `X-Original-URL`, or in `X-Forwarded-Proto`, `-Host` and
/// `-Uri`. The token is in `X-Link-Token`, in that URL's query, or in the cookie that an earlier
/// answer set. A 204 has `X-Link-Id`, `-Type`, `-User-Id`, `-Organization-Id`, `-Permissions` and
/// `-Data`. Every refusal of a link is the same 401.
#[utoipa::path(get, path = "/forward-auth", operation_id = "forward_auth", params(ForwardQuery), responses((status = 204)))]
pub async fn check(user: SignedIn) -> Result<HttpResponse> {
    let (request, ForwardQuery { r#type }) = (&user.request, input::query(&user.request)?);
    let cookie_name = format!("postern_link_{type}");
    let is_foreign = |name: &str| {
        name.replace('_', "-").starts_with("x-link-")
            && name != TOKEN_HEADER
            && !ANSWER_HEADERS.contains(&name)
    };
    let question = ProxyRequest {
        link_type: r#type,
        urls: requested_urls(request),
        header_token: headers::header(request, TOKEN_HEADER)
            .filter(|token| !token.is_empty())
            .map(str::to_owned),
        cookie: cookie(request, &cookie_name).unwrap_or_default(),
        has_forged_header: request.headers().keys().any(|name| is_foreign(name.as_str())),
    };
    let (found, new_cookie) = forward::check(&user.services, &user.caller, question)
        .await
        .map_err(|error| match error {
            Error::Gone => Error::Unauthorized("This link is no longer available."),
            other => other,
        })?;
    let mut response = HttpResponse::NoContent();
    // Empty ones too: some proxies pass the visitor's own header on when ours is missing.
    for header in ANSWER_HEADERS.into_iter().zip(header_values(&found)) {
        response.insert_header(header);
    }
    if let Some(tokens) = new_cookie {
        // One cookie for the whole site, so that we and not the browser order its links.
        let cookie =
            Cookie::build(cookie_name, tokens).path("/").http_only(true).same_site(SameSite::Lax);
        response.cookie(cookie.secure(found.payload.target_url.starts_with("https:")).finish());
    }
    Ok(response.finish())
}

/// Passes over the app's own cookies, which may be anything.
fn cookie(request: &HttpRequest, name: &str) -> Option<String> {
    let headers =
        request.headers().get_all("cookie").map(|value| String::from_utf8_lossy(value.as_bytes()));
    let all = headers.collect::<Vec<_>>().join(";");
    all.split(';')
        .find_map(|pair| Some(pair.trim().strip_prefix(name)?.strip_prefix('=')?.to_owned()))
}

fn requested_urls(request: &HttpRequest) -> Vec<String> {
    let all = |name| {
        request
            .headers()
            .get_all(name)
            .map(|value| String::from_utf8_lossy(value.as_bytes()).into_owned())
    };
    let [proto, host] = ["x-forwarded-proto", "x-forwarded-host"]
        .map(|name| headers::header(request, name).unwrap_or_default());
    // With any of these characters, a host could bring a path of its own. The URL is then void.
    let is_origin = matches!(proto, "http" | "https")
        && !host.is_empty()
        && !host.contains(['/', '?', '#', '\\', '@']);
    let forwarded = all("x-forwarded-uri").map(|uri| {
        if is_origin && uri.starts_with('/') {
            format!("{proto}://{host}{uri}")
        } else {
            String::new()
        }
    });
    forwarded.chain(all("x-original-url")).collect()
}

fn header_values(found: &AppLink) -> [String; 6] {
    let escaped = |text: &str| utf8_percent_encode(text, ESCAPED).to_string();
    let permissions: Vec<_> =
        found.payload.required_permissions.iter().map(|permission| escaped(permission)).collect();
    [
        found.link.id.to_string(),
        found.metadata.link_type.clone(),
        escaped(found.metadata.user_id.as_deref().unwrap_or_default()),
        escaped(found.metadata.organization_id.as_deref().unwrap_or_default()),
        permissions.join(","),
        ascii_json(&found.payload.data),
    ]
}

fn ascii_json(value: &serde_json::Value) -> String {
    let units = value.to_string().encode_utf16().collect::<Vec<_>>();
    units
        .into_iter()
        .map(|unit| {
            if unit < 0x7f { char::from(unit as u8).to_string() } else { format!("\\u{unit:04x}") }
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn any_data_fits_in_a_header_and_reads_back(text in "(?s).{0,12}") {
            let value = serde_json::json!({ &text: [&text] });
            let header = ascii_json(&value);
            prop_assert!(header.bytes().all(|byte| (b' '..=b'~').contains(&byte)));
            prop_assert_eq!(serde_json::from_str::<serde_json::Value>(&header).unwrap(), value);
        }
    }
}
