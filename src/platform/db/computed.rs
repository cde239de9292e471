//! Values that queries compute from a link's row.

use diesel::backend::Backend;
use diesel::dsl::sql;
use diesel::expression::SqlLiteral;
use diesel::query_builder::{AstPass, QueryFragment};
use diesel::sql_types::{Binary, Bool, Nullable};

/// Defines a diesel expression over the current row of `links`. Raw SQL from `diesel::dsl::sql`
/// would stop diesel from caching the query as a prepared statement.
macro_rules! link_expression {
    ($name:ident: $sql_type:ty = $sql:literal) => {
        #[derive(
            Clone, Copy, diesel::query_builder::QueryId, diesel::expression::ValidGrouping,
        )]
        pub struct $name;

        impl $name {
            pub const SQL: &str = $sql;
        }

        impl diesel::Expression for $name {
            type SqlType = $sql_type;
        }

        impl<Source> diesel::AppearsOnTable<Source> for $name {}
        impl<Source> diesel::SelectableExpression<Source> for $name {}

        impl<DB: Backend> QueryFragment<DB> for $name {
            fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, DB>) -> diesel::QueryResult<()> {
                out.push_sql(Self::SQL);
                Ok(())
            }
        }
    };
}

link_expression!(OwnerDisabled: Bool =
    "EXISTS (SELECT 1 FROM accounts AS o WHERE o.id = links.owner_id AND o.disabled_at IS NOT NULL)");
link_expression!(EncryptedTarget: Nullable<Binary> =
    "(SELECT s.sealed_target FROM shares AS s WHERE s.id = links.share_id)");

/// The SQL version of `Lifecycle::has_ended_visits_of`, for a row of `visits` that is joined to its
/// link. It is not in `links` because `files` needs it, and `files` may not import from `links`.
pub fn has_ended_visit() -> SqlLiteral<Bool> {
    sql(&format!(
        "(visits.generation <> links.visit_generation OR links.revoked_at IS NOT NULL OR {})",
        OwnerDisabled::SQL
    ))
}
