//! Streams an export of the audit. The pages and the API share this.

use actix_web::HttpResponse;
use actix_web::http::header::CONTENT_DISPOSITION;

use crate::audit::Filter;
use crate::reports::{self, AuditScope, Format};
use crate::types::error::Result;
use crate::web::http::connection::Connection;
use crate::web::http::signed_in::SignedIn;

pub async fn send_export(
    user: &SignedIn,
    scope: AuditScope,
    filter: Filter,
    format: Format,
) -> Result<HttpResponse> {
    let pieces = reports::export(&user.services, &user.caller, scope, filter, format).await?;
    let today = user.services.clock.now().utc().date_naive();
    let disposition = format!("attachment; filename=\"postern-audit-{today}.{format}\"");
    let body = Connection::keep_open_while_streaming(Connection::of(&user.request), pieces);
    Ok(HttpResponse::Ok()
        .content_type(format.media_type())
        .insert_header((CONTENT_DISPOSITION, disposition))
        .streaming(body))
}
