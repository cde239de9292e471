//! `postern list`, which prints the account's shares.

use reqwest::Method;
use serde_json::Value;

use super::api::{Api, Server};
use super::http::{self, printable};
use crate::cli::output::print_line;
use crate::shares::dashboard::ShareStatus;
use crate::types::error::Result;

pub async fn run(server: &Server, status: Option<ShareStatus>) -> Result<()> {
    let api = Api::new(server)?;
    let shares = fetch_all_pages(&api, status).await?;
    if server.json {
        return print_line(Value::from(shares));
    }
    for share in &shares {
        print_line(format_share(share))?;
    }
    Ok(())
}

async fn fetch_all_pages(api: &Api, status: Option<ShareStatus>) -> Result<Vec<Value>> {
    let mut shares = Vec::new();
    let mut cursor: Option<String> = None;
    loop {
        let query = [("status", status.map(|status| status.to_string())), ("cursor", cursor)];
        let request = api.request(Method::GET, "/shares").query(&query);
        let page = http::json(request).await?;
        shares.extend(page["items"].as_array().cloned().unwrap_or_default());
        cursor = page["next"].as_str().map(str::to_owned);
        if cursor.is_none() {
            return Ok(shares);
        }
    }
}

fn format_share(share: &Value) -> String {
    let id = printable(&share["id"]);
    let kind = printable(&share["kind"]);
    let status = printable(&share["status"]);
    let title = printable(&share["title"]);
    let links = share["links"].as_array().into_iter().flatten();
    let uses: i64 = links.filter_map(|link| link["use_count"].as_i64()).sum();
    format!("{id}\t{kind}\t{status}\t{uses}\t{title}")
}
