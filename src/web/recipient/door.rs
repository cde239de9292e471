//! Turns a request into a knock, and its answer into the gate or a visit's cookie.

use std::sync::Arc;

use actix_web::http::header::{HeaderValue, LOCATION, SET_COOKIE, WWW_AUTHENTICATE};
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse, ResponseError};
use askama::Template;

use crate::audit::{Action, Event, Origin, Subject};
use crate::error::{Error, Result};
use crate::instance::Instance;
use crate::links::visits::{self, Visit};
use crate::links::{Intent, Token};
use crate::passwords::Password;
use crate::shares::opening::{self, Answer, Hindrance, Knock, Offer, Want};
use crate::shares::{Admission, Kind};
use crate::web::error::add_retry_after;
use crate::web::form::Form;
use crate::web::state::State;
use crate::web::view::{Chrome, render};
use crate::web::{client, middleware};

const VISIT_COOKIE: &str = "postern_visit";
const PASSWORD_HEADER: &str = "x-link-password";

pub struct Door<'a> {
    request: &'a HttpRequest,
    knock: Knock,
}

#[derive(Template)]
#[template(path = "recipient/gate.html")]
struct Gate {
    page: Chrome,
    offer: Arc<Offer>,
    action: String,
    gate_key: String,
    asks_code: bool,
    problem: Option<String>,
}

impl<'a> Door<'a> {
    pub fn new(request: &'a HttpRequest, want: Want) -> Self {
        let keys = &State::of(request).instance.keys;
        let token = Token::parse(token_text(request));
        let visit_id = token
            .as_ref()
            .zip(request.cookie(VISIT_COOKIE))
            .and_then(|(token, cookie)| visits::read_cookie(keys, token, cookie.value()));
        let intent = match *request.method() {
            _ if matches!(want, Want::Resume(_)) => Intent::Deliberate,
            Method::POST => Intent::Deliberate,
            Method::GET if request.headers().contains_key(PASSWORD_HEADER) => Intent::Deliberate,
            Method::GET => Intent::Follow,
            _ => Intent::Probe,
        };
        let mut origin = client::origin(request);
        // Some clients name the address that they fetch in their User-Agent.
        if let (Some(token), Some(agent)) = (&token, &mut origin.user_agent) {
            *agent = agent.replace(token.expose(), "[token]");
        }
        Self {
            request,
            knock: Knock {
                token,
                origin,
                want,
                intent,
                visit_id,
                gate_key: None,
                password: None,
                code: None,
            },
        }
    }

    /// Lets `inside` answer if the link opens. Otherwise the answer is the gate, or an error.
    pub async fn enter(
        mut self,
        form: &Form,
        inside: impl AsyncFnOnce(Admission) -> Result<HttpResponse>,
    ) -> Result<HttpResponse> {
        self.knock.gate_key = Token::parse(form.get("gate_key"));
        self.knock.code = form.has("code").then(|| form.get("code").to_owned());
        self.knock.password = match self.password(form) {
            Ok(password) => password,
            Err(error) => return self.turn_away(Err(error)).await,
        };
        let (request, want) = (self.request, self.knock.want);
        self.charge_stranger().await?;
        let state = State::of(request);
        if let Some((target, visit)) = state.shortcuts.follow(&state.instance, &self.knock).await? {
            let response = redirect(StatusCode::FOUND, &target)?;
            return with_visit(&state.instance, response, visit.zip(self.knock.token));
        }
        let token = self.knock.token.clone();
        let admission = match self.knock().await? {
            Answer::Gate(offer, hindrance) => return gate(request, offer, want, &hindrance),
            Answer::Inside(admission) => *admission,
        };
        // An upload's address stands for its visit in that upload alone.
        let visit = admission.visit.filter(|_| !matches!(want, Want::Resume(_)));
        // The use is spent, so the cookie goes out with an error too.
        let response = inside(admission).await.unwrap_or_else(HttpResponse::from_error);
        with_visit(&state.instance, response, visit.zip(token))
    }

    /// For a request that is to open nothing. It gets `answer`, unless the link is dead.
    pub async fn turn_away(mut self, answer: Result<HttpResponse>) -> Result<HttpResponse> {
        self.knock.intent = Intent::Probe;
        self.charge_stranger().await?;
        let instance = &State::of(self.request).instance;
        if let Answer::Inside(admission) = self.knock().await? {
            admission.record_look(instance, true).await?;
        }
        answer
    }

    pub fn claims_visit(&self) -> bool {
        self.knock.visit_id.is_some()
    }

    async fn charge_stranger(&self) -> Result<()> {
        if self.claims_visit() {
            return Ok(());
        }
        charge(State::of(self.request), &self.knock.origin).await
    }

    async fn knock(self) -> Result<Answer> {
        let state = State::of(self.request);
        let claimant = self.claims_visit().then(|| self.knock.origin.clone());
        let approach = opening::approach(&state.instance, &state.lookup, self.knock).await?;
        if let Some(origin) = claimant.filter(|_| !approach.is_in_visit(&state.instance)) {
            charge(state, &origin).await?;
        }
        approach.enter(&state.instance, &state.shortcuts).await
    }

    fn password(&self, form: &Form) -> Result<Option<Password>> {
        let Some(header) =
            self.request.headers().get(PASSWORD_HEADER).filter(|_| !form.has("password"))
        else {
            return Password::parse("password", form.get("password"));
        };
        // curl sends UTF-8; Python and browsers send Latin-1.
        let latin1 = |_| header.as_bytes().iter().copied().map(char::from).collect();
        Password::parse(
            "password",
            &String::from_utf8(header.as_bytes().into()).unwrap_or_else(latin1),
        )
    }
}

async fn charge(state: &State, origin: &Origin) -> Result<()> {
    let Err(error) = state.rate_limit.charge(origin) else { return Ok(()) };
    let event =
        Event::new(state.instance.clock.now(), Action::Throttled, Subject::default(), origin);
    state.instance.hits.record_refusal(origin.network(), event.because("rate_limit")).await?;
    Err(error)
}

/// The route of the link's page. Call it only for a token that was found.
pub fn link_route(request: &HttpRequest) -> String {
    format!("/p/{}", token_text(request))
}

fn token_text(request: &HttpRequest) -> &str {
    request.path().split('/').nth(2).unwrap_or_default()
}

pub fn redirect(status: StatusCode, target: &str) -> Result<HttpResponse> {
    let mut response = HttpResponse::new(status);
    response.headers_mut().insert(LOCATION, target.parse().map_err(Error::internal)?);
    Ok(response)
}

fn with_visit(
    instance: &Instance,
    mut response: HttpResponse,
    visit: Option<(Visit, Token)>,
) -> Result<HttpResponse> {
    let Some((visit, token)) = visit else { return Ok(response) };
    let url = &instance.config.public_url;
    // Every piece is plain ASCII. `Strict` would withhold it when a web mail's link is clicked.
    let cookie = [
        VISIT_COOKIE,
        "=",
        &visits::cookie(&instance.keys, &token, visit.id),
        "; HttpOnly; SameSite=Lax",
        if url.is_https() { "; Secure" } else { "" },
        "; Path=",
        url.prefix(),
        "/p/",
        token.expose(),
    ];
    response.headers_mut().append(SET_COOKIE, cookie.concat().try_into().map_err(Error::internal)?);
    Ok(response)
}

fn gate(
    request: &HttpRequest,
    offer: Arc<Offer>,
    want: Want,
    hindrance: &Hindrance,
) -> Result<HttpResponse> {
    let page = Chrome::for_recipient(request, offer.sender.zone());
    let (status, problem) = match hindrance {
        Hindrance::NotAsked if want == Want::Page && offer.link.password_hash.is_none() => {
            (StatusCode::OK, None)
        }
        Hindrance::NotAsked => (StatusCode::UNAUTHORIZED, None),
        Hindrance::PasswordMissing => {
            (StatusCode::UNAUTHORIZED, Some(page.say("password-missing")))
        }
        Hindrance::PasswordWrong => (StatusCode::UNAUTHORIZED, Some(page.say("password-wrong"))),
        Hindrance::CodeSent(_) => (StatusCode::UNAUTHORIZED, None),
        Hindrance::CodeWrong(_) => (StatusCode::UNAUTHORIZED, Some(page.say("code-wrong"))),
        Hindrance::CodeOver => (StatusCode::UNAUTHORIZED, Some(page.say("code-over"))),
        Hindrance::Throttled(error) => (error.status_code(), Some(error.say(page.language))),
    };
    let (kind, action) = (offer.share.kind, format!("{}{}", page.root, link_route(request)));
    let (gate_key, asks_code) = match hindrance {
        Hindrance::CodeSent(key) | Hindrance::CodeWrong(key) => (key.clone(), true),
        _ => (crate::random::text(), false),
    };
    let mut response = render(status, &Gate { page, offer, action, gate_key, asks_code, problem })?;
    if status == StatusCode::UNAUTHORIZED {
        // A scheme that browsers do not know, so that they show our page and no dialog.
        response.headers_mut().insert(WWW_AUTHENTICATE, HeaderValue::from_static("Postern-Link"));
    }
    if let Hindrance::Throttled(error) = hindrance {
        add_retry_after(&mut response, error);
    }
    if kind == Kind::Redirect {
        middleware::allow_form_to_leave(response.headers_mut());
    }
    Ok(response)
}
