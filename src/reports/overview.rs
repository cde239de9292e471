//! Statistics for the last day, week or month, as the Overview page and the API show them.

use chrono::{Days, TimeDelta, Timelike};
use chrono_tz::Tz;
use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::BigInt;
use serde::Serialize;
use utoipa::ToSchema;

use super::AuditScope;
use crate::audit::counts::{CountQuery, QuarterTotal};
use crate::audit::{Action, Outcome, chain};
use crate::files::quota;
use crate::links::Purpose;
use crate::links::lifecycle::{self, Status};
use crate::platform::db::schema::{files, links, shares};
use crate::platform::db::{self, Conn};
use crate::services::Services;
use crate::types::error::Result;
use crate::types::id::{AccountId, ShareId};
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

const TOP_LIST_LENGTH: i64 = 10;

text_enum! {
    /// A period that ends with the current hour or day.
    Period {
        Day = "24h",
        Week = "7d",
        Month = "30d",
    }
}

#[derive(Serialize, ToSchema)]
#[schema(as = Stats)]
pub struct Overview {
    pub from: Timestamp,
    pub time_zone: String,
    pub openings: i64,
    pub refusals: i64,
    /// The last 24 hours, whatever the period.
    pub by_hour: Vec<Slot>,
    /// Empty for the period `24h`.
    pub by_day: Vec<Slot>,
    pub refusals_by_reason: Vec<Reason>,
    pub most_used_shares: Vec<UsedShare>,
    pub most_refused_addresses: Vec<RefusedAddress>,
    /// Share links and app links, as they are now.
    pub links_by_status: Vec<LinkCount>,
    pub storage_bytes: i64,
}

#[derive(Serialize, ToSchema)]
pub struct Slot {
    pub from: Timestamp,
    /// The last millisecond of the hour or day.
    pub to: Timestamp,
    pub openings: i64,
    pub refusals: i64,
}

#[derive(Serialize, ToSchema)]
pub struct Reason {
    pub action: Action,
    pub count: i64,
}

#[derive(Serialize, ToSchema)]
pub struct UsedShare {
    pub share_id: ShareId,
    pub title: Option<String>,
    pub openings: i64,
}

#[derive(Serialize, ToSchema)]
pub struct RefusedAddress {
    pub ip: String,
    pub refusals: i64,
}

#[derive(Serialize, ToSchema)]
pub struct LinkCount {
    pub status: Status,
    pub count: i64,
}

pub async fn overview(
    services: &Services,
    scope: AuditScope,
    period: Period,
    zone: Tz,
) -> Result<Overview> {
    // The counts only include sealed events.
    chain::seal_pending(services).await?;
    services
        .read(move |conn, platform| load(conn, scope.owner_id, period, zone, platform.clock.now()))
        .await
}

fn load(
    conn: &mut Conn,
    owner_id: Option<AccountId>,
    period: Period,
    zone: Tz,
    now: Timestamp,
) -> Result<Overview> {
    let mut by_hour = hour_slots(now, zone);
    let mut by_day = day_slots(now, zone, period);
    let since = by_day.first().unwrap_or(&by_hour[0]).from;
    let counts = CountQuery { owner_id, since };
    let totals = counts.totals(conn)?;
    fill_slots(&mut by_hour, &totals);
    fill_slots(&mut by_day, &totals);

    let whole_period = if by_day.is_empty() { &by_hour } else { &by_day };
    Ok(Overview {
        from: since,
        time_zone: zone.name().to_owned(),
        openings: whole_period.iter().map(|slot| slot.openings).sum(),
        refusals: whole_period.iter().map(|slot| slot.refusals).sum(),
        refusals_by_reason: refusals_by_reason(&totals),
        most_used_shares: most_used_shares(conn, counts)?,
        most_refused_addresses: most_refused_addresses(conn, counts)?,
        links_by_status: links_by_status(conn, owner_id, now)?,
        storage_bytes: storage_bytes(conn, owner_id)?,
        by_hour,
        by_day,
    })
}

/// Empty slots for the last 24 hours, oldest first.
fn hour_slots(now: Timestamp, zone: Tz) -> Vec<Slot> {
    // Go by local time, because some zones are offset by a fraction of an hour.
    let local = now.utc().with_timezone(&zone);
    let seconds_into_hour = local.minute() * 60 + local.second();
    let this_second = Timestamp(now.0 / 1000 * 1000);
    let this_hour = this_second - TimeDelta::seconds(seconds_into_hour.into());
    let slot = |hours_ago| {
        let from = this_hour - TimeDelta::hours(hours_ago);
        let next_hour = from + TimeDelta::hours(1);
        Slot { from, to: Timestamp(next_hour.0 - 1), openings: 0, refusals: 0 }
    };
    (0..24).rev().map(slot).collect()
}

/// Empty slots for the days of the period, oldest first.
fn day_slots(now: Timestamp, zone: Tz, period: Period) -> Vec<Slot> {
    let day_count = match period {
        Period::Day => 0,
        Period::Week => 7,
        Period::Month => 30,
    };
    let slot = |days_ago| {
        let day = now.date_in(zone) - Days::new(days_ago);
        let from = Timestamp::start_of(day, zone)?;
        let to = Timestamp::end_of(day, zone)?;
        Some(Slot { from, to, openings: 0, refusals: 0 })
    };
    (0..day_count).rev().filter_map(slot).collect()
}

fn fill_slots(slots: &mut [Slot], totals: &[QuarterTotal]) {
    for slot in slots {
        let range = slot.from..=slot.to;
        for total in totals.iter().filter(|total| range.contains(&total.start)) {
            match total.action.outcome() {
                Outcome::Opened => slot.openings += total.count,
                Outcome::Refused => slot.refusals += total.count,
                _ => {}
            }
        }
    }
}

/// The most frequent first. Reasons that never occurred are left out.
fn refusals_by_reason(totals: &[QuarterTotal]) -> Vec<Reason> {
    let mut reasons = Vec::new();
    for action in refusal_actions() {
        let of_action = totals.iter().filter(|total| total.action == action);
        let count: i64 = of_action.map(|total| total.count).sum();
        if count > 0 {
            reasons.push(Reason { action, count });
        }
    }
    reasons.sort_by_key(|reason| -reason.count);
    reasons
}

fn refusal_actions() -> Vec<Action> {
    Action::ALL.iter().copied().filter(|action| action.is_refusal()).collect()
}

fn most_used_shares(conn: &mut Conn, counts: CountQuery) -> Result<Vec<UsedShare>> {
    let mut used_shares = Vec::new();
    for (share_id, openings) in counts.most_opened_shares(conn, TOP_LIST_LENGTH)? {
        let title = shares::table.find(share_id).select(shares::title).first(conn).optional()?;
        used_shares.push(UsedShare { share_id, title, openings });
    }
    Ok(used_shares)
}

fn most_refused_addresses(conn: &mut Conn, counts: CountQuery) -> Result<Vec<RefusedAddress>> {
    let rows = counts.most_refused_addresses(conn, &refusal_actions(), TOP_LIST_LENGTH)?;
    Ok(rows.into_iter().map(|(ip, refusals)| RefusedAddress { ip, refusals }).collect())
}

fn links_by_status(
    conn: &mut Conn,
    owner_id: Option<AccountId>,
    now: Timestamp,
) -> Result<Vec<LinkCount>> {
    let status = lifecycle::sql::status(now);
    let count_of = |wanted: Status| {
        sql::<BigInt>(&format!("COUNT(CASE WHEN {status} = '{wanted}' THEN 1 END)"))
    };
    let (lowest, highest) = owner_id.map_or((AccountId::MIN, AccountId::MAX), |id| (id, id));
    let (active, expired, used_up, revoked, suspended): (i64, i64, i64, i64, i64) = links::table
        .filter(
            links::purpose
                .eq_any([Purpose::Share, Purpose::Note, Purpose::App])
                .and(links::owner_id.between(lowest, highest)),
        )
        .select((
            count_of(Status::Active),
            count_of(Status::Expired),
            count_of(Status::UsedUp),
            count_of(Status::Revoked),
            count_of(Status::Suspended),
        ))
        .get_result(conn)?;
    let mut counts = vec![
        LinkCount { status: Status::Active, count: active },
        LinkCount { status: Status::Expired, count: expired },
        LinkCount { status: Status::UsedUp, count: used_up },
        LinkCount { status: Status::Revoked, count: revoked },
    ];
    // Most instances never have a suspended link, so a zero would only be clutter.
    if suspended > 0 {
        counts.push(LinkCount { status: Status::Suspended, count: suspended });
    }
    Ok(counts)
}

fn storage_bytes(conn: &mut Conn, owner_id: Option<AccountId>) -> Result<i64> {
    match owner_id {
        Some(id) => quota::used_by_account(conn, id),
        None => Ok(files::table.select(db::sum("size")).get_result(conn)?),
    }
}
