//! An account's role. Each role has all the rights of the roles listed before it.

use super::text_enum::text_enum;

text_enum! {
    Role {
        Owner = "owner",
        /// Also reads the whole audit.
        Auditor = "auditor",
        /// Also manages accounts, and revokes or deletes any share.
        Admin = "admin",
    }
}

impl Role {
    pub fn includes(self, other: Self) -> bool {
        self as u8 >= other as u8
    }
}
