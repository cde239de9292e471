//! How our own types are stored.

use diesel::backend::Backend;
use diesel::deserialize::{self, FromSql};
use diesel::query_builder::{AstPass, QueryFragment};
use diesel::serialize::{self, Output, ToSql};
use diesel::sql_types::{BigInt, Binary, Bool, Nullable};

use crate::clock::Timestamp;
use crate::id::Id;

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

/// An enum whose variants have one spelling in the database, in URLs and in JSON.
macro_rules! text_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $text:tt,)+ }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow, serde::Serialize, serde::Deserialize, utoipa::ToSchema)]
        #[diesel(sql_type = diesel::sql_types::Text)]
        pub enum $name {
            $($(#[$doc])* #[serde(rename = $text)] $variant,)+
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            pub fn parse(text: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|variant| variant.as_str() == text)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl<DB: diesel::backend::Backend> diesel::serialize::ToSql<diesel::sql_types::Text, DB> for $name
        where
            str: diesel::serialize::ToSql<diesel::sql_types::Text, DB>,
        {
            fn to_sql<'b>(&'b self, out: &mut diesel::serialize::Output<'b, '_, DB>) -> diesel::serialize::Result {
                self.as_str().to_sql(out)
            }
        }

        impl<DB: diesel::backend::Backend> diesel::deserialize::FromSql<diesel::sql_types::Text, DB> for $name
        where
            String: diesel::deserialize::FromSql<diesel::sql_types::Text, DB>,
        {
            fn from_sql(value: DB::RawValue<'_>) -> diesel::deserialize::Result<Self> {
                let text = String::from_sql(value)?;
                Self::parse(&text).ok_or_else(|| format!("unknown {} {text:?}", stringify!($name)).into())
            }
        }
    };
}

pub(crate) use text_enum;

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
