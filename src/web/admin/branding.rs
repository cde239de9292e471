//! The form for the instance's name, logo, colour and links.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::admin;
use crate::links::check_target;
use crate::platform::brand::{Brand, Colour, DEFAULT_ACCENT, DEFAULT_NAME, Logo};
use crate::types::error::Result;
use crate::types::text;
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "admin/branding.html")]
struct BrandingPage<'a> {
    layout: Layout,
    form: &'a Form,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let brand = user.services.brand();
    let form = Form::of([
        ("name", &brand.name),
        ("accent", &brand.accent.to_string()),
        ("help_url", brand.help_url.as_deref().unwrap_or_default()),
        ("privacy_url", brand.privacy_url.as_deref().unwrap_or_default()),
    ]);
    form.respond(&BrandingPage { layout: Layout::with_session(&user.request), form: &form })
}

pub async fn save(user: SignedIn, mut form: Form) -> Result<HttpResponse> {
    match read(&mut form, &user.services.brand()) {
        Ok(brand) => {
            admin::set_brand(&user.services, user.caller.as_admin()?, brand).await?;
            user.done("/admin/branding", "The branding is saved.")
        }
        Err(error) => {
            let form = form.refused(error)?;
            form.respond(&BrandingPage { layout: Layout::with_session(&user.request), form: &form })
        }
    }
}

fn read(form: &mut Form, current: &Brand) -> Result<Brand> {
    let kept_logo = current.logo.clone().filter(|_| !form.has("remove_logo"));
    let logo = form.small_file.take().map(Logo::parse).transpose()?.or(kept_logo);
    let url = |field: &'static str| {
        let checked = form.has(field).then(|| check_target(form.get(field)).map(String::from));
        checked.transpose().map_err(|error| error.renamed("target_url", field))
    };
    let name = text::line("name", form.get("name"), 60)?;
    Ok(Brand {
        name: if name.is_empty() { DEFAULT_NAME.into() } else { name },
        accent: form
            .parsed("accent", "Give a colour such as #175e63.", Colour::parse)?
            .unwrap_or(DEFAULT_ACCENT),
        help_url: url("help_url")?,
        privacy_url: url("privacy_url")?,
        logo,
        ..Brand::default()
    })
}
