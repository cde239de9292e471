//! Times the audit's pages at 1 million and at 10 million events, and a full export.
//!
//! The log grows by a million events every 73 days, so 10 million fill the default retention.
//! Run it as `cargo bench --bench audit`. It needs 3 GiB of free disk.

use std::time::Instant;

use chrono::TimeDelta;
use clap::Parser;
use futures_util::TryStreamExt;
use postern::accounts::api_keys::{self, NewApiKey};
use postern::accounts::{Actor, Caller, NewAccount, admin};
use postern::audit::{self, Action, ClientInfo, Event, Filter, Subject, chain};
use postern::platform::config::Config;
use postern::platform::db::Paging;
use postern::reports::{self, AuditScope, Format, Period};
use postern::services::Services;
use postern::shares::links::NewShareLinks;
use postern::shares::{self, NewContent, NewShare};
use postern::types::email::Email;
use postern::types::error::Result;
use postern::types::role::Role;
use serde_json::json;

const MILLISECONDS_PER_EVENT: i64 = 6307;
const BATCH: usize = 10_000;
const AGENT: &str =
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0";

fn main() -> Result<()> {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let settings = postern::cli::Cli::parse_from([
        "postern".as_ref(),
        "--data-dir".as_ref(),
        folder.path().as_os_str(),
    ])
    .settings;
    actix_web::rt::System::new()
        .block_on(async { measure(&Services::open(Config::from_settings(settings)?)?).await })
}

async fn measure(services: &Services) -> Result<()> {
    let (caller, subjects) = populate(services).await?;
    let mut times = Vec::new();
    for (from, to) in [(0, 1_000_000), (1_000_000, 10_000_000)] {
        for first in (from..to).step_by(BATCH) {
            add_events(services, &subjects, first).await?;
        }
        times.push(time_pages(services, &caller, subjects[777]).await?);
        let (before, began) = (memory("VmRSS"), Instant::now());
        let pieces = reports::export(
            services,
            &caller,
            AuditScope::widest(&caller),
            Filter::default(),
            Format::Csv,
        )
        .await?;
        let (bytes, peak) = pieces
            .try_fold((0, 0), async |(bytes, peak), piece| {
                Ok((bytes + piece.len(), peak.max(memory("VmRSS"))))
            })
            .await?;
        println!(
            "export of {to} events: {} MiB in {:.0?}, memory from {before} to at most {peak} MiB",
            bytes >> 20,
            began.elapsed()
        );
    }
    println!("| Page | 1 million | 10 million | Ratio |");
    for ((name, small), (_, large)) in times[0].iter().zip(&times[1]) {
        println!("| {name} | {small:.1} ms | {large:.1} ms | {:.1} |", large / small);
    }
    Ok(())
}

/// 20 accounts, each with 25 shares of 4 links.
async fn populate(services: &Services) -> Result<(Caller, Vec<Subject>)> {
    let (mut subjects, mut callers) = (Vec::new(), Vec::new());
    for owner in 0..20 {
        let email = Email::parse("email", &format!("owner{owner}@example.com"))?;
        let new = NewAccount {
            email,
            name: String::new(),
            role: Role::Admin,
            password: None,
            time_zone: chrono_tz::UTC,
        };
        let account = admin::add(services, Actor::operator(), new).await?;
        let key = NewApiKey { name: "benchmark".into(), scopes: Vec::new(), expires_at: None };
        let key = api_keys::create(services, Actor::operator(), account.id, key).await?;
        let authenticated = api_keys::authenticate(services, &key, ClientInfo::default()).await?;
        let (_, caller) = authenticated.expect("the key was just made");
        for share in 0..25 {
            let links = NewShareLinks {
                recipients: (0..4)
                    .map(|n| format!("client{owner}.{share}.{n}@example.com"))
                    .collect(),
                ..NewShareLinks::default()
            };
            let (content, title) =
                (NewContent::Request { size_cap: None }, format!("Case {owner}/{share}."));
            let new = NewShare {
                content,
                title,
                message: String::new(),
                organization_id: None,
                notices: Vec::new(),
                form_key: None,
                links: Some(links),
            };
            subjects.extend(
                shares::create(services, caller.clone(), new)
                    .await?
                    .1
                    .iter()
                    .map(|issued| issued.link.subject()),
            );
        }
        callers.push(caller);
    }
    Ok((callers.remove(0), subjects))
}

/// 10% refusals, from 5,000 addresses in 500 networks.
async fn add_events(services: &Services, subjects: &[Subject], first: usize) -> Result<()> {
    use Action::*;
    let event = |n: usize| {
        let pick = |salt: u64, of: usize| {
            ((n as u64 + 1).wrapping_mul(salt).rotate_left(29).wrapping_mul(0x9e37_79b9_7f4a_7c15)
                >> 33) as usize
                % of
        };
        let address = pick(0x51_7cc1_b727_220b, 5000);
        let client = ClientInfo::new(
            Some(
                [10, (address / 1000) as u8, (address / 10 % 100) as u8, (address % 10) as u8]
                    .into(),
            ),
            Some(AGENT),
        );
        let action = [
            View,
            View,
            Open,
            Open,
            Open,
            Revisit,
            Revisit,
            Download,
            Download,
            [TokenExpired, PasswordInvalid][n % 2],
        ][pick(0x2545_f491_4f6c_dd1d, 10)];
        services.clock.advance(TimeDelta::milliseconds(MILLISECONDS_PER_EVENT));
        Event::new(
            services.clock.now(),
            action,
            subjects[pick(0xff51_afd7_ed55_8ccd, subjects.len())],
            &client,
        )
    };
    let events: Vec<Event> = (first..first + BATCH).map(event).collect();
    services.write(move |conn, platform| audit::record(conn, platform, &events)).await?;
    chain::seal_pending(services).await
}

async fn time_pages(
    services: &Services,
    caller: &Caller,
    subject: Subject,
) -> Result<Vec<(&'static str, f64)>> {
    let (reach, day) = (AuditScope::widest(caller), services.clock.now() - TimeDelta::days(60));
    let mut times = vec![
        (
            "Overview, 7 days",
            median(async || reports::overview(services, reach, Period::Week, chrono_tz::UTC).await)
                .await?,
        ),
        (
            "Overview, 30 days",
            median(async || {
                reports::overview(services, reach, Period::Month, chrono_tz::UTC).await
            })
            .await?,
        ),
        ("Needs attention", median(async || reports::findings(services, reach).await).await?),
    ];
    for (name, filter) in [
        ("No filter", json!({})),
        ("A past day", json!({"from": day, "to": day + TimeDelta::days(1)})),
        ("Action", json!({"action": "password_invalid"})),
        ("An action that never happened", json!({"action": "admin_revoke"})),
        ("Outcome", json!({"outcome": "refused"})),
        ("Account", json!({"account": "owner7@example.com"})),
        ("Share", json!({"share_id": subject.share_id})),
        ("Share's title and action", json!({"share": "case 7/7.", "action": "download"})),
        ("Link", json!({"link_id": subject.link_id})),
        ("Recipient", json!({"recipient": "client7.7.1@"})),
        ("Address", json!({"network": "10.3.77.7/32"})),
        ("Network", json!({"network": "10.3.76.0/22"})),
    ] {
        let filter: Filter = serde_json::from_value(filter).expect("a filter");
        times.push((
            name,
            median(async || {
                reports::search_events(
                    services,
                    caller,
                    reach,
                    filter.clone(),
                    Paging { cursor: None, limit: 50 },
                )
                .await
            })
            .await?,
        ));
    }
    Ok(times)
}

async fn median<T>(work: impl AsyncFn() -> Result<T>) -> Result<f64> {
    let mut times = Vec::new();
    for _ in 0..21 {
        let began = Instant::now();
        work().await?;
        times.push(began.elapsed());
    }
    times.sort();
    Ok(times[10].as_secs_f64() * 1000.0)
}

fn memory(field: &str) -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    status
        .lines()
        .find(|line| line.starts_with(field))
        .and_then(|line| line.split_whitespace().nth(1)?.parse().ok())
        .map_or(0, |kib: usize| kib >> 10)
}
