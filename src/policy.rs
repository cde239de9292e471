//! The rules that admins set. They are in the database, so that all nodes follow the same.

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use crate::db::schema::instance;
use crate::db::{self, Conn};
use crate::error::{Error, Result};

#[derive(Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Policy {
    pub sign_in_by_mail: bool,
    pub require_second_factor: bool,
}

impl Default for Policy {
    fn default() -> Self {
        Self { sign_in_by_mail: true, require_second_factor: false }
    }
}

impl Policy {
    pub fn load(conn: &mut Conn) -> Result<Self> {
        let json: Option<String> = instance::table.select(instance::policy).first(conn)?;
        serde_json::from_str(json.as_deref().unwrap_or("{}")).map_err(Error::internal)
    }

    /// Gives each change in words.
    pub fn change(conn: &mut Conn, change: impl FnOnce(&mut Self)) -> Result<Vec<String>> {
        db::lock(conn, "policy")?;
        let mut policy = Self::load(conn)?;
        let before = serde_json::json!(policy);
        change(&mut policy);
        let after = serde_json::json!(policy);
        diesel::update(instance::table)
            .set(instance::policy.eq(after.to_string()))
            .execute(conn)?;
        let changed =
            after.as_object().into_iter().flatten().filter(|(name, value)| before[name] != **value);
        Ok(changed.map(|(name, value)| format!("{name} = {value}")).collect())
    }
}
