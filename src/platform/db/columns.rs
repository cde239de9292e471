//! How our own types are stored.

use diesel::backend::Backend;
use diesel::deserialize::{self, FromSql};
use diesel::query_builder::{AstPass, QueryFragment};
use diesel::serialize::{self, Output, ToSql};
use diesel::sql_types::{BigInt, Binary, Bool, Nullable};

use crate::types::id::Id;
use crate::types::time::Timestamp;

macro_rules! stored_as_number {
    ($name:ident) => {
        impl<DB: Backend> ToSql<BigInt, DB> for $name
        where
            i64: ToSql<BigInt, DB>,
        {
            fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, DB>) -> serialize::Result {
                self.0.to_sql(out)
            }
        }

        impl<DB: Backend> FromSql<BigInt, DB> for $name
        where
            i64: FromSql<BigInt, DB>,
        {
            fn from_sql(value: DB::RawValue<'_>) -> deserialize::Result<Self> {
                i64::from_sql(value).map(Self)
            }
        }
    };
}

stored_as_number!(Id);
stored_as_number!(Timestamp);

/// A value that follows from the row in `links`. As raw SQL, it would keep its query from staying
/// prepared.
macro_rules! of_link {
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

of_link!(OwnerDisabled: Bool =
    "EXISTS (SELECT 1 FROM accounts AS o WHERE o.id = links.owner_id AND o.disabled_at IS NOT NULL)");
of_link!(SealedTarget: Nullable<Binary> =
    "(SELECT s.sealed_target FROM shares AS s WHERE s.id = links.share_id)");
