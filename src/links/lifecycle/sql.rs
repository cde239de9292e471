//! The rules of `Lifecycle` as SQL expressions on the table `links`.
//!
//! `tests/suite/lifecycle_sql.rs` checks that the two agree, on both databases. The condition for
//! an ended visit is `db::computed::has_ended_visit`.

use diesel::dsl::sql;
use diesel::expression::SqlLiteral;
use diesel::sql_types::Bool;

use super::Status;
use crate::platform::db::computed::OwnerDisabled;
use crate::types::time::Timestamp;

pub fn status(Timestamp(now): Timestamp) -> String {
    format!(
        "CASE WHEN links.revoked_at IS NOT NULL THEN 'revoked'
            WHEN links.expires_at <= {now} THEN 'expired'
            WHEN links.use_count >= links.max_uses THEN 'used_up'
            WHEN {} THEN 'suspended' ELSE 'active' END",
        OwnerDisabled::SQL
    )
}

pub fn has_status(wanted: Status, now: Timestamp) -> SqlLiteral<Bool> {
    sql(&format!("({} = '{wanted}')", status(now)))
}

pub fn is_active_or_suspended(now: Timestamp) -> SqlLiteral<Bool> {
    sql(&format!("({} IN ('active', 'suspended'))", status(now)))
}

pub fn is_over_by(Timestamp(time): Timestamp) -> String {
    format!(
        "COALESCE(links.revoked_at <= {time} OR links.expires_at <= {time} OR (links.use_count >= links.max_uses
            AND COALESCE(links.visits_until, links.last_used_at) <= {time}), FALSE)"
    )
}
