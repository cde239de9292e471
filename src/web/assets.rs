//! Styles and scripts, embedded and served under a name that changes with them.

use std::sync::LazyLock;

use actix_web::cookie::{Cookie, SameSite, time};
use actix_web::http::header::CACHE_CONTROL;
use actix_web::{HttpResponse, web};
use sha2::{Digest, Sha256};

use super::state::State;
use crate::error::{Error, Result};
use crate::text;

macro_rules! embed {
    ($($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!("../../static/", $name)))),+]
    };
}

const ASSETS: &[(&str, &str)] = embed![
    "account.css",
    "base.css",
    "icon.svg",
    "copy.js",
    "dropped.js",
    "main.js",
    "tus.js",
    "uploader.js",
    "words.js"
];

/// One hash for all, in the folder's name, so that modules can import each other by plain names.
pub static VERSION: LazyLock<String> = LazyLock::new(|| {
    let hash = ASSETS.iter().fold(Sha256::new(), |hash, (_, content)| hash.chain_update(content));
    text::hex(&hash.finalize()[..6])
});

pub async fn asset(path: web::Path<(String, String)>) -> Result<HttpResponse> {
    let (version, name) = path.into_inner();
    let (_, content) = ASSETS.iter().find(|(known, _)| *known == name).ok_or(Error::NotFound)?;
    let media_type = match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    // During an upgrade, a page from another node may ask for another version.
    let caching =
        if version == *VERSION { "public, max-age=31536000, immutable" } else { "no-store" };
    Ok(HttpResponse::Ok()
        .content_type(media_type)
        .insert_header((CACHE_CONTROL, caching))
        .body(*content))
}

/// An empty style sheet for pages that show a secret. Chromium keeps even a `no-store` page for
/// the Back button, unless a cookie has changed since it loaded. This needs no script for that.
pub async fn forget_page(state: web::Data<State>) -> HttpResponse {
    let url = &state.instance.config.public_url;
    let cookie = Cookie::build("postern_fresh", state.instance.clock.now().0.to_string())
        .path(url.cookie_path())
        .max_age(time::Duration::seconds(1))
        .same_site(SameSite::Lax)
        .secure(url.is_https())
        .http_only(true);
    HttpResponse::Ok().content_type("text/css").cookie(cookie.finish()).finish()
}
