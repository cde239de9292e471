//! The choices in a list of time zones.

/// UTC and the zones named after places, without the older aliases.
pub fn time_zones() -> impl Iterator<Item = &'static str> {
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
    let places = names.filter(|name| REGIONS.iter().any(|region| name.starts_with(region)));
    ["UTC"].into_iter().chain(places)
}
