//! A form that was sent after its sign-in had ended. It travels through the sign-in pages in a
//! hidden field, and is then sent again, so the server stores nothing for someone who is not
//! signed in.

use actix_web::HttpRequest;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

use super::Form;
use crate::web::http::response::local_route;

/// `csrf` and `once` have fields of their own, and an account's password is never put in a page.
const EXCLUDED_FIELDS: [&str; 4] = ["csrf", "once", "current_password", "new_password"];

#[derive(Serialize, Deserialize)]
pub struct SavedForm {
    pub route: String,
    /// Identifies the account that filled the form in.
    pub csrf: String,
    pub once: String,
    pub fields: Vec<(String, String)>,
    /// The field that had files. Files are not saved, so the user must choose them again.
    pub file_field: Option<String>,
}

impl SavedForm {
    pub fn new(request: &HttpRequest, form: &Form) -> Self {
        let fields =
            form.fields().iter().filter(|(name, _)| !EXCLUDED_FIELDS.contains(&name.as_str()));
        let route = request.uri().path_and_query().map_or("", |route| route.as_str());
        Self {
            route: local_route(route).to_owned(),
            csrf: form.get("csrf").to_owned(),
            once: form.get("once").to_owned(),
            fields: fields.cloned().collect(),
            file_field: form.file_field().map(str::to_owned),
        }
    }

    /// Decodes the hidden field of a sign-in page's form. `None` if its route is not one of ours.
    pub fn from_hidden_field(form: &Form) -> Option<Self> {
        let json = URL_SAFE_NO_PAD.decode(form.get("kept")).ok()?;
        let saved: Self = serde_json::from_slice(&json).ok()?;
        if local_route(&saved.route) != saved.route {
            return None;
        }
        Some(saved)
    }

    /// The value of that hidden field.
    pub fn to_hidden_field(&self) -> String {
        URL_SAFE_NO_PAD.encode(serde_json::json!(self).to_string())
    }
}
