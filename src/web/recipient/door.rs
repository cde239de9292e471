//! Turns a request into a knock, and its answer into the gate or a visit's cookie.

use std::ops::ControlFlow;

use actix_web::http::header::LOCATION;
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse};

use super::{cookies, gate, token_text};
use crate::audit::{Action, Event, Origin, Subject};
use crate::links::{Intent, Token};
use crate::platform::passwords::Password;
use crate::shares::Admission;
use crate::shares::opening::{self, Answer, Cleared, Knock, Want};
use crate::types::error::{Error, Result};
use crate::web::http::form::Form;
use crate::web::http::headers;
use crate::web::http::state::State;

const PASSWORD_HEADER: &str = "x-link-password";

pub struct Door<'a> {
    request: &'a HttpRequest,
    knock: Knock,
}

impl<'a> Door<'a> {
    pub fn new(request: &'a HttpRequest, want: Want) -> Self {
        let token = Token::parse(token_text(request));
        let visit_id = token.as_ref().and_then(|token| cookies::visit_id(request, token));
        let intent = match *request.method() {
            _ if matches!(want, Want::Resume(_)) => Intent::Deliberate,
            Method::POST => Intent::Deliberate,
            Method::GET if request.headers().contains_key(PASSWORD_HEADER) => Intent::Deliberate,
            Method::GET => Intent::Follow,
            _ => Intent::Probe,
        };
        let mut origin = headers::origin(request);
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
                blocks_cookies: false,
            },
        }
    }

    /// Lets `inside` answer if the link opens. Otherwise the answer is the gate, or an error.
    ///
    /// `prepare` runs before a use is spent. If it fails or gives an answer, none is.
    pub async fn enter<T>(
        mut self,
        form: &Form,
        prepare: impl AsyncFnOnce(&Cleared) -> Result<ControlFlow<HttpResponse, T>>,
        inside: impl AsyncFnOnce(Admission, T) -> Result<HttpResponse>,
    ) -> Result<HttpResponse> {
        self.knock.blocks_cookies = cookies::are_blocked(self.request, form);
        self.knock.gate_key = Token::parse(form.get("gate_key"));
        self.knock.code = form.has("code").then(|| form.get("code").to_owned());
        self.knock.password = match self.password(form) {
            Ok(password) => password,
            Err(error) => return self.turn_away(Err(error)).await,
        };
        let (request, want) = (self.request, self.knock.want);
        self.charge_stranger().await?;
        let state = State::of(request);
        if let Some((target, visit)) = state.shortcuts.follow(&state.services, &self.knock).await? {
            let response = redirect(StatusCode::FOUND, &target)?;
            return cookies::with_visit(request, response, visit.zip(self.knock.token));
        }
        let token = self.knock.token.clone();
        let cleared = match self.knock().await? {
            Answer::Gate(offer, hindrance) => return gate::show(request, offer, want, &hindrance),
            Answer::Inside(cleared) => cleared,
        };
        let prepared = match prepare(&cleared).await? {
            ControlFlow::Continue(prepared) => prepared,
            ControlFlow::Break(response) => return Ok(response),
        };
        let admission = match cleared.enter(&state.services, &state.shortcuts).await? {
            Answer::Gate(offer, hindrance) => return gate::show(request, offer, want, &hindrance),
            Answer::Inside(admission) => admission,
        };
        // An upload's address stands for its visit in that upload alone.
        let visit = admission.visit.filter(|_| !matches!(want, Want::Resume(_)));
        // The use is spent, so the cookie goes out with an error too.
        let response = inside(admission, prepared).await.unwrap_or_else(HttpResponse::from_error);
        cookies::with_visit(request, response, visit.zip(token))
    }

    /// For a request that only a visit under way has any use for.
    pub fn without_opening(mut self) -> Self {
        self.knock.intent = Intent::Probe;
        self
    }

    /// For a request that is to open nothing. It gets `answer`, unless the link is dead.
    pub async fn turn_away(mut self, answer: Result<HttpResponse>) -> Result<HttpResponse> {
        self.knock.intent = Intent::Probe;
        self.charge_stranger().await?;
        let services = &State::of(self.request).services;
        if let Answer::Inside(cleared) = self.knock().await? {
            services.hits.record(cleared.event(services, Action::View)).await?;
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

    async fn knock(self) -> Result<Answer<Cleared>> {
        let state = State::of(self.request);
        let claimant = self.claims_visit().then(|| self.knock.origin.clone());
        let approach = opening::approach(&state.services, &state.lookup, self.knock).await?;
        if let Some(origin) = claimant.filter(|_| !approach.is_in_visit(&state.services)) {
            charge(state, &origin).await?;
        }
        approach.check(&state.services).await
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
        Event::new(state.services.clock.now(), Action::Throttled, Subject::default(), origin);
    state.services.hits.record_refusal(origin.network(), event.because("rate_limit")).await?;
    Err(error)
}

pub fn redirect(status: StatusCode, target: &str) -> Result<HttpResponse> {
    let mut response = HttpResponse::new(status);
    response.headers_mut().insert(LOCATION, target.parse().map_err(Error::internal)?);
    Ok(response)
}
