//! Gives a form that is sent twice its first answer again. A second click or a reload then makes
//! nothing twice, and does not hide a link that is shown only once.

use std::time::Duration;

use actix_web::HttpResponse;
use actix_web::body::to_bytes;
use actix_web::http::StatusCode;
use actix_web::http::header::LOCATION;
use bytes::Bytes;
use serde::{Deserialize, Serialize};

use super::Form;
use crate::accounts::idempotency;
use crate::types::error::{Error, Result};
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;

/// For the first request to end.
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(Serialize, Deserialize)]
enum Answer {
    Page(String),
    SeeOther(String),
}

/// Runs `act`, unless this very form has been sent before. An error is not remembered.
pub async fn answer(
    user: &SignedIn,
    form: &Form,
    act: impl Future<Output = Result<HttpResponse>>,
) -> Result<HttpResponse> {
    // The answer is encrypted under the whole form, so that must hold a value which the database
    // does not know: `once`, which outlasts a new sign-in, or else the CSRF value.
    let fields: Vec<_> = match (form.has("once"), form.has("form_key") && form.has("csrf")) {
        (true, _) => form.fields.iter().filter(|(name, _)| name != "csrf").collect(),
        (false, true) => form.fields.iter().collect(),
        (false, false) => return act.await,
    };
    let address = user.request.uri().to_string();
    let whole_form =
        serde_json::json!([user.caller.id(), address, fields, form.file_names]).to_string();
    let act = async { Ok(serde_json::json!(Answer::of(act.await?).await?).to_string()) };
    let stored = idempotency::once(&user.services, &whole_form, b"", PATIENCE, act).await?;
    let Some(stored) = stored else {
        let message = "This form was sent before, and it is not known yet how that went. Look before you send it again.";
        return Err(Error::Conflict(message.into()));
    };
    Ok(serde_json::from_str::<Answer>(&stored).map_err(Error::internal)?.into())
}

impl Answer {
    async fn of(response: HttpResponse) -> Result<Self> {
        if let Some(location) = response.headers().get(LOCATION) {
            return Ok(Self::SeeOther(location.to_str().map_err(Error::internal)?.to_owned()));
        }
        let page = to_bytes(response.into_body()).await.map_err(Error::internal)?;
        Ok(Self::Page(String::from_utf8_lossy(&page).into_owned()))
    }
}

impl From<Answer> for HttpResponse {
    fn from(answer: Answer) -> Self {
        match answer {
            Answer::Page(page) => response::html(StatusCode::OK, Bytes::from(page)),
            Answer::SeeOther(location) => {
                Self::SeeOther().insert_header((LOCATION, location)).finish()
            }
        }
    }
}
