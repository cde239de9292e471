//! Pages for getting in, and for one's own account.

pub mod api_keys;
pub mod app_links;
pub mod login;
pub mod organizations;
pub mod profile;
pub mod request_link;
pub mod second_factor;
pub mod send_again;
pub mod sign_in_code;
pub mod sign_ins;
pub mod signup;
pub mod sso;
pub mod webhooks;

/// Zones named after places, without the older aliases.
fn time_zones() -> impl Iterator<Item = &'static str> {
    const REGIONS: [&str; 10] = [
        "Africa/",
        "America/",
        "Antarctica/",
        "Arctic/",
        "Asia/",
        "Atlantic/",
        "Australia/",
        "Europe/",
        "Indian/",
        "Pacific/",
    ];
    let names = chrono_tz::TZ_VARIANTS.iter().map(|zone| zone.name());
    ["UTC"]
        .into_iter()
        .chain(names.filter(|name| REGIONS.iter().any(|region| name.starts_with(region))))
}
