//! Several values of a `text_enum!` in one text column, with spaces between them.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use diesel::backend::Backend;
use diesel::deserialize::{self, FromSql, FromSqlRow};
use diesel::expression::AsExpression;
use diesel::serialize::{self, Output, ToSql};
use diesel::sql_types::Text;

/// Keeps the stored text as it is. A value written by a newer version of Postern is skipped when
/// reading, but survives when the list is saved again.
#[derive(Debug, Clone, AsExpression, FromSqlRow)]
#[diesel(sql_type = Text)]
pub struct EnumList<T> {
    text: String,
    item: PhantomData<T>,
}

impl<T: FromStr + PartialEq> EnumList<T> {
    pub fn iter(&self) -> impl Iterator<Item = T> {
        self.text.split(' ').filter_map(|word| word.parse().ok())
    }

    pub fn contains(&self, wanted: &T) -> bool {
        self.iter().any(|item| item == *wanted)
    }
}

impl<T> Default for EnumList<T> {
    fn default() -> Self {
        Self { text: String::new(), item: PhantomData }
    }
}

impl<T: fmt::Display> FromIterator<T> for EnumList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let words: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
        Self { text: words.join(" "), item: PhantomData }
    }
}

impl<T> fmt::Display for EnumList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl<T: fmt::Debug, DB: Backend> ToSql<Text, DB> for EnumList<T>
where
    str: ToSql<Text, DB>,
{
    fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, DB>) -> serialize::Result {
        self.text.as_str().to_sql(out)
    }
}

impl<T, DB: Backend> FromSql<Text, DB> for EnumList<T>
where
    String: FromSql<Text, DB>,
{
    fn from_sql(value: DB::RawValue<'_>) -> deserialize::Result<Self> {
        Ok(Self { text: String::from_sql(value)?, item: PhantomData })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::subsequence;

    use super::*;
    use crate::types::role::Role;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_list_reads_back_and_skips_unknown_words(roles in subsequence(Role::ALL, 0..=3)) {
            let mut list: EnumList<Role> = roles.iter().copied().collect();
            prop_assert_eq!(&Vec::from_iter(list.iter()), &roles);
            list.text += " owners";
            for role in Role::ALL {
                prop_assert_eq!(list.contains(role), roles.contains(role));
            }
        }
    }
}
