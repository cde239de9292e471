//! Lists ask the database whether a link is alive, and single requests ask Rust.

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::{Bool, Text};
use postern::links::Link;
use postern::links::lifecycle::{self, Status};
use postern::platform::db::schema::links;
use postern::types::role::Role;
use postern::types::time::Timestamp;
use proptest::option;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

use crate::support::*;

#[test]
fn the_rules_in_sql_are_those_in_rust() {
    let server = Server::start();
    server.signed_in("ann@example.com", Role::Owner).redirect(&[]);
    let conn = std::cell::RefCell::new(server.env.connect());
    let now = Timestamp(10);
    let time = || option::of(9i64..=11);
    let rows = (time(), time(), time(), time(), option::of(0i64..2), 0i64..3, time());
    let config = ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(410),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let outcome =
        TestRunner::new(config).run(&rows, |row| {
            let (
                expires_at,
                revoked_at,
                last_used_at,
                visits_until,
                uses_left,
                use_count,
                disabled_at,
            ) = row;
            let conn = &mut *conn.borrow_mut();
            let accounts = postern::platform::db::schema::accounts::table;
            diesel::update(accounts)
                .set(postern::platform::db::schema::accounts::disabled_at.eq(disabled_at))
                .execute(conn)?;
            diesel::update(links::table)
                .set((
                    links::expires_at.eq(expires_at),
                    links::revoked_at.eq(revoked_at),
                    links::last_used_at.eq(last_used_at),
                    links::visits_until.eq(visits_until),
                    links::max_uses.eq(uses_left.map(|left| use_count + left)),
                    links::use_count.eq(use_count),
                ))
                .execute(conn)?;
            let in_sql = (
                sql::<Text>(&lifecycle::sql::status(now)),
                lifecycle::sql::has_status(Status::Active, now),
                lifecycle::sql::is_active_or_suspended(now),
                sql::<Bool>(&lifecycle::sql::is_over_by(now)),
            );
            let (link, in_sql): (Link, (Status, bool, bool, bool)) =
                links::table.select((Link::as_select(), in_sql)).first(conn)?;
            let rust = link.lifecycle();
            let opens = rust.refuses_opening(now).is_none();
            prop_assert_eq!(
                in_sql,
                (rust.status(now), opens, rust.is_active_or_suspended(now), rust.is_over_by(now))
            );
            Ok(())
        });
    outcome.unwrap();
}
