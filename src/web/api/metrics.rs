//! `/metrics`, in Prometheus' text format. No label comes from a request.

use std::sync::atomic::Ordering::Relaxed;

use actix_web::HttpResponse;

use crate::audit::chain;
use crate::outbox::{self, Backlog};
use crate::services::Services;
use crate::types::error::Result;
use crate::types::role::Role;
use crate::web::http::metrics::{BUCKET_BOUNDS, Metrics};
use crate::web::http::signed_in::SignedIn;
use crate::web::http::state::AppState;

pub async fn serve(user: SignedIn) -> Result<HttpResponse> {
    user.caller.require_role(Role::Admin)?;
    let gauges = gauges(&user.services).await?;
    let metrics = &AppState::of(&user.request).metrics;
    let text = [response_counts(metrics), response_durations(metrics), gauges].concat();
    Ok(HttpResponse::Ok().content_type("text/plain; version=0.0.4; charset=utf-8").body(text))
}

fn response_counts(metrics: &Metrics) -> String {
    let mut text = preamble("responses_total", "counter", "Responses by status.");
    for (status, count) in metrics.by_status.iter().enumerate() {
        let count = count.load(Relaxed);
        if count > 0 {
            text += &format!("postern_responses_total{{status=\"{status}\"}} {count}\n");
        }
    }
    text
}

fn response_durations(metrics: &Metrics) -> String {
    let mut text =
        preamble("response_seconds", "histogram", "Time until a response's headers are ready.");
    let mut total = 0;
    for (bound, count) in BUCKET_BOUNDS.iter().zip(&metrics.by_duration) {
        total += count.load(Relaxed);
        let bound = bound.to_string().replace("inf", "+Inf");
        text += &format!("postern_response_seconds_bucket{{le=\"{bound}\"}} {total}\n");
    }
    let seconds = metrics.total_microseconds.load(Relaxed) as f64 / 1e6;
    text += &format!(
        "postern_response_seconds_sum {seconds}\npostern_response_seconds_count {total}\n"
    );
    text
}

async fn gauges(services: &Services) -> Result<String> {
    let (unsealed, Backlog { mails, deliveries }, verification) = services
        .read(|conn, _| {
            Ok((
                chain::count_unsealed(conn)?,
                outbox::backlog(conn)?,
                chain::last_verification(conn)?,
            ))
        })
        .await?;
    let waiting = services.writer.queue_length() as i64;
    let is_broken = verification.is_some_and(|last| last.problem.is_some());
    let gauges = [
        gauge(
            "waiting_hits",
            "Requests on this node that wait for their event to be committed.",
            waiting,
        ),
        gauge("unsealed_events", "Events that are not sealed yet.", unsealed),
        gauge("waiting_mails", "Mails that are not sent yet.", mails),
        gauge("waiting_webhooks", "Webhook deliveries that have not succeeded yet.", deliveries),
        gauge("audit_broken", "1 if the last verification failed.", is_broken.into()),
    ];
    Ok(gauges.concat())
}

fn gauge(name: &str, help: &str, value: i64) -> String {
    format!("{}postern_{name} {value}\n", preamble(name, "gauge", help))
}

fn preamble(name: &str, kind: &str, help: &str) -> String {
    format!("# HELP postern_{name} {help}\n# TYPE postern_{name} {kind}\n")
}
