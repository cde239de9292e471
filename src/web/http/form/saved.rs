//! A form that was sent after its sign-in had ended. It travels through the sign-in pages in a
//! hidden field, and is then sent again, so the server stores nothing for a stranger.

use actix_web::HttpRequest;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

use super::Form;
use crate::web::http::response::local_route;

/// Two are kept by themselves, and no page ever shows an account's password again.
const LEFT_OUT: [&str; 4] = ["csrf", "once", "current_password", "new_password"];

#[derive(Serialize, Deserialize)]
pub struct SavedForm {
    pub route: String,
    /// Names the account that filled it in.
    pub csrf: String,
    pub once: String,
    pub fields: Vec<(String, String)>,
    /// Files are not kept, so this field is shown again.
    pub file_field: Option<String>,
}

impl SavedForm {
    pub fn new(request: &HttpRequest, form: &Form) -> Self {
        let typed = form.fields().iter().filter(|(name, _)| !LEFT_OUT.contains(&name.as_str()));
        let route = request.uri().path_and_query().map_or("", |route| route.as_str());
        Self {
            route: local_route(route).to_owned(),
            csrf: form.get("csrf").to_owned(),
            once: form.get("once").to_owned(),
            fields: typed.cloned().collect(),
            file_field: form.file_field().map(str::to_owned),
        }
    }

    /// From the hidden field of a sign-in page's form.
    pub fn carried_by(form: &Form) -> Option<Self> {
        let json = URL_SAFE_NO_PAD.decode(form.get("kept")).ok()?;
        let saved: Self = serde_json::from_slice(&json).ok()?;
        (local_route(&saved.route) == saved.route).then_some(saved)
    }

    pub fn as_field(&self) -> String {
        URL_SAFE_NO_PAD.encode(serde_json::json!(self).to_string())
    }
}
