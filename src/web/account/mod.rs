//! Pages for getting in, and for one's own account.

pub mod api_keys;
pub mod app_links;
pub mod join_organization;
pub mod login;
pub mod organization;
pub mod organizations;
pub mod profile;
pub mod request_link;
pub mod second_factor;
pub mod send_again;
pub mod sign_in_code;
pub mod sign_ins;
pub mod signup;
pub mod sso;
pub mod use_link;
pub mod webhook;
pub mod webhooks;
