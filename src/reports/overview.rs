//! The figures of a period.

use chrono::{Days, TimeDelta, Timelike};
use chrono_tz::Tz;
use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::BigInt;
use serde::Serialize;
use utoipa::ToSchema;

use super::AuditScope;
use crate::audit::counts::CountQuery;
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

const TOP: i64 = 10;

text_enum! {
    /// It ends with the present hour or day.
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
    /// Its last millisecond.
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
    AuditScope(owner_id): AuditScope,
    period: Period,
    zone: Tz,
) -> Result<Overview> {
    chain::catch_up(services).await?;
    services
        .read(move |conn, platform| {
            let now = platform.clock.now();
            let (mut by_hour, mut by_day) = (hours(now, zone), days(now, zone, period));
            let window = CountQuery { owner_id, since: by_day.first().unwrap_or(&by_hour[0]).from };
            let mut reasons: Vec<Reason> = Action::ALL
                .iter()
                .filter(|action| action.is_refusal())
                .map(|action| Reason { action: *action, count: 0 })
                .collect();
            let refusing: Vec<Action> = reasons.iter().map(|reason| reason.action).collect();
            for (time, action, count) in window.totals(conn)? {
                for slot in by_hour
                    .iter_mut()
                    .chain(&mut by_day)
                    .filter(|slot| (slot.from..=slot.to).contains(&time))
                {
                    slot.openings += count * i64::from(action.outcome() == Outcome::Opened);
                    slot.refusals += count * i64::from(action.is_refusal());
                }
                reasons
                    .iter_mut()
                    .filter(|reason| reason.action == action)
                    .for_each(|reason| reason.count += count);
            }
            reasons.retain(|reason| reason.count > 0);
            reasons.sort_by_key(|reason| -reason.count);
            let slots = if by_day.is_empty() { &by_hour } else { &by_day };
            Ok(Overview {
                from: window.since,
                time_zone: zone.name().to_owned(),
                openings: slots.iter().map(|slot| slot.openings).sum(),
                refusals: slots.iter().map(|slot| slot.refusals).sum(),
                refusals_by_reason: reasons,
                most_used_shares: most_used_shares(conn, window)?,
                most_refused_addresses: window
                    .refused_addresses(conn, &refusing, TOP)?
                    .into_iter()
                    .map(|(ip, refusals)| RefusedAddress { ip, refusals })
                    .collect(),
                links_by_status: links_by_status(conn, owner_id, now)?,
                storage_bytes: match owner_id {
                    Some(id) => quota::used_by_account(conn, id)?,
                    None => files::table.select(db::sum("size")).get_result(conn)?,
                },
                by_hour,
                by_day,
            })
        })
        .await
}

fn hours(now: Timestamp, zone: Tz) -> Vec<Slot> {
    let local = now.utc().with_timezone(&zone);
    let this_hour = Timestamp(now.0 / 1000 * 1000)
        - TimeDelta::seconds((local.minute() * 60 + local.second()).into());
    let hour = |ago| this_hour - TimeDelta::hours(ago);
    (0..24)
        .rev()
        .map(|ago| Slot {
            from: hour(ago),
            to: Timestamp(hour(ago - 1).0 - 1),
            openings: 0,
            refusals: 0,
        })
        .collect()
}

fn days(now: Timestamp, zone: Tz, period: Period) -> Vec<Slot> {
    let count = match period {
        Period::Day => 0,
        Period::Week => 7,
        Period::Month => 30,
    };
    let days = (0..count).rev().map(|ago| now.date_in(zone) - Days::new(ago));
    days.filter_map(|day| {
        Some(Slot {
            from: Timestamp::start_of(day, zone)?,
            to: Timestamp::end_of(day, zone)?,
            openings: 0,
            refusals: 0,
        })
    })
    .collect()
}

fn most_used_shares(conn: &mut Conn, window: CountQuery) -> Result<Vec<UsedShare>> {
    let top = window.most_opened_shares(conn, TOP)?.into_iter();
    top.map(|(share_id, openings)| {
        Ok(UsedShare {
            share_id,
            openings,
            title: shares::table.find(share_id).select(shares::title).first(conn).optional()?,
        })
    })
    .collect()
}

fn links_by_status(
    conn: &mut Conn,
    owner_id: Option<AccountId>,
    now: Timestamp,
) -> Result<Vec<LinkCount>> {
    let status = lifecycle::sql::status(now);
    let statuses =
        [Status::Active, Status::Expired, Status::UsedUp, Status::Revoked, Status::Suspended];
    let [a, b, c, d, e] = statuses
        .map(|wanted| sql::<BigInt>(&format!("COUNT(CASE WHEN {status} = '{wanted}' THEN 1 END)")));
    let (lowest, highest) = owner_id.map_or((AccountId::MIN, AccountId::MAX), |id| (id, id));
    let counted = links::table.filter(
        links::purpose
            .eq_any([Purpose::Share, Purpose::Note, Purpose::App])
            .and(links::owner_id.between(lowest, highest)),
    );
    let counts: [i64; 5] =
        counted.select((a, b, c, d, e)).get_result::<(i64, i64, i64, i64, i64)>(conn)?.into();
    Ok(statuses
        .into_iter()
        .zip(counts)
        // Most instances never have one, so it is listed only when there is.
        .filter(|(status, count)| *status != Status::Suspended || *count > 0)
        .map(|(status, count)| LinkCount { status, count })
        .collect())
}
