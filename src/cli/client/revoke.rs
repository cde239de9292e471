//! `postern revoke`, which revokes a link or all links of a share.

use reqwest::Method;

use super::api::{Api, Server};
use super::http::{self, RequestError};
use crate::cli::output::print_line;
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;

pub async fn run(server: &Server, id: &str) -> Result<()> {
    let api = Api::new(server)?;
    // The ids of links and of shares look the same, so try it as a link first, then as a share.
    let id: LinkId = id.parse().map_err(|_| unknown_id())?;
    for collection in ["links", "shares"] {
        let request = api.request(Method::POST, &format!("/{collection}/{id}/revoke"));
        let revoked = match http::json(request).await {
            Ok(revoked) => revoked,
            Err(RequestError::Refused(404, _)) => continue,
            Err(error) => return Err(error.into()),
        };
        if server.json {
            return print_line(revoked);
        }
        eprintln!("Revoked.");
        return Ok(());
    }
    Err(unknown_id())
}

fn unknown_id() -> Error {
    Error::Fatal("you have no link or share with this id; `postern list` shows the ids".into())
}
