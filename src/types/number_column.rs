//! Lets diesel store a type that wraps one `i64`, such as an id or a time.

/// `diesel::sql_types::BigInt` must be in scope where this is used.
macro_rules! stored_as_number {
    ($name:ident) => {
        impl<DB: diesel::backend::Backend> diesel::serialize::ToSql<BigInt, DB> for $name
        where
            i64: diesel::serialize::ToSql<BigInt, DB>,
        {
            fn to_sql<'b>(
                &'b self,
                out: &mut diesel::serialize::Output<'b, '_, DB>,
            ) -> diesel::serialize::Result {
                self.0.to_sql(out)
            }
        }

        impl<DB: diesel::backend::Backend> diesel::deserialize::FromSql<BigInt, DB> for $name
        where
            i64: diesel::deserialize::FromSql<BigInt, DB>,
        {
            fn from_sql(value: DB::RawValue<'_>) -> diesel::deserialize::Result<Self> {
                i64::from_sql(value).map(Self)
            }
        }
    };
}
pub(super) use stored_as_number;
