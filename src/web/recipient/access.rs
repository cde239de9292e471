//! Turns a request into a knock, and its answer into the gate or a visit's cookie.

use std::ops::ControlFlow;

use actix_web::http::header::LOCATION;
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse};

use super::{cookies, gate, token_text};
use crate::audit::{Action, ClientInfo, Event, Subject};
use crate::links::{Intent, Token};
use crate::platform::passwords::Password;
use crate::shares::OpenedLink;
use crate::shares::opening::{self, AccessResult, AllowedRequest, LinkRequest, Resource};
use crate::types::error::{Error, Result};
use crate::web::http::form::Form;
use crate::web::http::headers;
use crate::web::http::state::AppState;

const PASSWORD_HEADER: &str = "x-link-password";

pub struct LinkAccess<'a> {
    request: &'a HttpRequest,
    link_request: LinkRequest,
}

impl<'a> LinkAccess<'a> {
    pub fn new(request: &'a HttpRequest, resource: Resource) -> Self {
        let token = Token::parse(token_text(request));
        let visit_id = token.as_ref().and_then(|token| cookies::visit_id(request, token));
        let intent = match *request.method() {
            _ if matches!(resource, Resource::Resume(_)) => Intent::Deliberate,
            Method::POST => Intent::Deliberate,
            Method::GET if request.headers().contains_key(PASSWORD_HEADER) => Intent::Deliberate,
            Method::GET => Intent::Follow,
            _ => Intent::Probe,
        };
        let mut client = headers::client_info(request);
        // Some clients name the address that they fetch in their User-Agent.
        if let (Some(token), Some(agent)) = (&token, &mut client.user_agent) {
            *agent = agent.replace(token.expose(), "[token]");
        }
        Self {
            request,
            link_request: LinkRequest {
                token,
                client,
                resource,
                intent,
                visit_id,
                gate_key: None,
                password: None,
                code: None,
                blocks_cookies: false,
            },
        }
    }

    /// Lets `respond` answer if the link opens. Otherwise the answer is the gate, or an error.
    ///
    /// `prepare` runs before a use is spent. If it fails or gives an answer, none is.
    pub async fn enter<T>(
        mut self,
        form: &Form,
        prepare: impl AsyncFnOnce(&AllowedRequest) -> Result<ControlFlow<HttpResponse, T>>,
        respond: impl AsyncFnOnce(OpenedLink, T) -> Result<HttpResponse>,
    ) -> Result<HttpResponse> {
        self.link_request.blocks_cookies = cookies::are_blocked(self.request, form);
        self.link_request.gate_key = Token::parse(form.get("gate_key"));
        self.link_request.code = form.has("code").then(|| form.get("code").to_owned());
        self.link_request.password = match self.password(form) {
            Ok(password) => password,
            Err(error) => return self.refuse(Err(error)).await,
        };
        let (request, resource) = (self.request, self.link_request.resource);
        self.charge_stranger().await?;
        let state = AppState::of(request);
        if let Some((target, visit)) =
            state.shortcuts.follow(&state.services, &self.link_request).await?
        {
            let response = redirect(StatusCode::FOUND, &target)?;
            return cookies::with_visit(request, response, visit.zip(self.link_request.token));
        }
        let token = self.link_request.token.clone();
        let allowed = match self.check().await? {
            AccessResult::Challenged(resolved, challenge) => {
                return gate::show(request, resolved, resource, &challenge);
            }
            AccessResult::Allowed(allowed) => allowed,
        };
        let prepared = match prepare(&allowed).await? {
            ControlFlow::Continue(prepared) => prepared,
            ControlFlow::Break(response) => return Ok(response),
        };
        let opened_link = match allowed.enter(&state.services, &state.shortcuts).await? {
            AccessResult::Challenged(resolved, challenge) => {
                return gate::show(request, resolved, resource, &challenge);
            }
            AccessResult::Allowed(opened_link) => opened_link,
        };
        // An upload's address stands for its visit in that upload alone.
        let visit = opened_link.visit.filter(|_| !matches!(resource, Resource::Resume(_)));
        // The use is spent, so the cookie goes out with an error too.
        let response =
            respond(opened_link, prepared).await.unwrap_or_else(HttpResponse::from_error);
        cookies::with_visit(request, response, visit.zip(token))
    }

    /// For a request that only a visit under way has any use for.
    pub fn without_opening(mut self) -> Self {
        self.link_request.intent = Intent::Probe;
        self
    }

    /// For a request that is to open nothing. It gets `answer`, unless the link is dead.
    pub async fn refuse(mut self, answer: Result<HttpResponse>) -> Result<HttpResponse> {
        self.link_request.intent = Intent::Probe;
        self.charge_stranger().await?;
        let services = &AppState::of(self.request).services;
        if let AccessResult::Allowed(allowed) = self.check().await? {
            services.writer.record(allowed.event(services, Action::View)).await?;
        }
        answer
    }

    pub fn claims_visit(&self) -> bool {
        self.link_request.visit_id.is_some()
    }

    async fn charge_stranger(&self) -> Result<()> {
        if self.claims_visit() {
            return Ok(());
        }
        charge(AppState::of(self.request), &self.link_request.client).await
    }

    async fn check(self) -> Result<AccessResult<AllowedRequest>> {
        let state = AppState::of(self.request);
        let claimant = self.claims_visit().then(|| self.link_request.client.clone());
        let access_check =
            opening::look_up(&state.services, &state.lookup, self.link_request).await?;
        if let Some(client) = claimant.filter(|_| !access_check.is_in_visit(&state.services)) {
            charge(state, &client).await?;
        }
        access_check.check(&state.services).await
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

async fn charge(state: &AppState, client: &ClientInfo) -> Result<()> {
    let Err(error) = state.rate_limit.charge(client) else { return Ok(()) };
    let event =
        Event::new(state.services.clock.now(), Action::Throttled, Subject::default(), client);
    state.services.writer.record_refusal(client.network(), event.with_reason("rate_limit")).await?;
    Err(error)
}

pub fn redirect(status: StatusCode, target: &str) -> Result<HttpResponse> {
    let mut response = HttpResponse::new(status);
    response.headers_mut().insert(LOCATION, target.parse().map_err(Error::internal)?);
    Ok(response)
}
