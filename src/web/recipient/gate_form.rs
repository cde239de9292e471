//! What a visitor sends to pass the gate. The form itself is in `templates/recipient/gate.html`.

use actix_web::HttpRequest;
use actix_web::http::header::HeaderValue;

use crate::links::Token;
use crate::platform::passwords::Password;
use crate::types::error::Result;
use crate::web::http::form::Form;

/// Scripts can send the password in this header instead of the form.
pub const PASSWORD_HEADER: &str = "x-link-password";

pub struct GateForm {
    /// A random value for each rendering of the gate, to tell a second click from a second visitor.
    pub gate_key: Option<Token>,
    /// An error if it is too long. That is reported only once the link is known not to be dead.
    pub password: Result<Option<Password>>,
    /// The code that was mailed to the recipient.
    pub code: Option<String>,
    /// Whether the gate set its test cookie along with this form.
    pub expects_cookie: bool,
}

impl GateForm {
    pub fn parse(request: &HttpRequest, form: &Form) -> Self {
        Self {
            gate_key: Token::parse(form.get("gate_key")),
            password: parse_password(request, form),
            code: form.has("code").then(|| form.get("code").to_owned()),
            expects_cookie: form.has("expects_cookie"),
        }
    }

    /// For a request without a form, which may still have the password header.
    pub fn from_headers(request: &HttpRequest) -> Self {
        Self::parse(request, &Form::default())
    }
}

/// The form's field takes precedence over the header.
fn parse_password(request: &HttpRequest, form: &Form) -> Result<Option<Password>> {
    match request.headers().get(PASSWORD_HEADER) {
        Some(header) if !form.has("password") => Password::parse("password", &decode(header)),
        _ => Password::parse("password", form.get("password")),
    }
}

/// curl sends UTF-8; Python and browsers send Latin-1.
fn decode(header: &HeaderValue) -> String {
    match str::from_utf8(header.as_bytes()) {
        Ok(text) => text.to_owned(),
        Err(_) => header.as_bytes().iter().copied().map(char::from).collect(),
    }
}
