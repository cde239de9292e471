//! `/metrics`, in Prometheus' text format. No label comes from a request.

use std::sync::atomic::Ordering::Relaxed;

use actix_web::HttpResponse;

use crate::audit::chain;
use crate::outbox;
use crate::types::error::Result;
use crate::types::role::Role;
use crate::web::http::metrics::BOUNDS;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::state::AppState;

pub async fn serve(user: SignedIn) -> Result<HttpResponse> {
    user.caller.require(Role::Admin)?;
    let metrics = &AppState::of(&user.request).metrics;
    let stored = user.services.read(|conn, _| {
        Ok((chain::unsealed(conn)?, outbox::backlog(conn)?, chain::last_verification(conn)?))
    });
    let (unsealed, [mails, deliveries], verification) = stored.await?;
    let head = |name: &str, kind: &str, help: &str| {
        format!("# HELP postern_{name} {help}\n# TYPE postern_{name} {kind}\n")
    };

    let mut text = head("responses_total", "counter", "Answers by status.");
    for (status, count) in metrics
        .by_status
        .iter()
        .map(|count| count.load(Relaxed))
        .enumerate()
        .filter(|(_, count)| *count > 0)
    {
        text += &format!("postern_responses_total{{status=\"{status}\"}} {count}\n");
    }
    text += &head("response_seconds", "histogram", "Time until an answer's headers.");
    let mut total = 0;
    for (bound, count) in BOUNDS.iter().zip(&metrics.by_time) {
        total += count.load(Relaxed);
        text += &format!(
            "postern_response_seconds_bucket{{le=\"{}\"}} {total}\n",
            bound.to_string().replace("inf", "+Inf")
        );
    }
    text += &format!(
        "postern_response_seconds_sum {}\npostern_response_seconds_count {total}\n",
        metrics.microseconds.load(Relaxed) as f64 / 1e6
    );
    for (name, help, value) in [
        (
            "waiting_hits",
            "Hits on this node that wait for their commit.",
            user.services.writer.waiting() as i64,
        ),
        ("unsealed_events", "Events that are not sealed yet.", unsealed),
        ("waiting_mails", "Mails that are not sent yet.", mails),
        ("waiting_webhooks", "Webhook deliveries that have not succeeded yet.", deliveries),
        (
            "audit_broken",
            "1 if the last verification failed.",
            verification.is_some_and(|last| last.problem.is_some()).into(),
        ),
    ] {
        text += &format!("{}postern_{name} {value}\n", head(name, "gauge", help));
    }
    Ok(HttpResponse::Ok().content_type("text/plain; version=0.0.4; charset=utf-8").body(text))
}
