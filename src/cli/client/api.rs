//! Where the server's API is, and the key to call it with.

use std::path::PathBuf;

use clap::Args;
use reqwest::{Client, Method, RequestBuilder};

use super::file_error::file_error;
use super::http;
use crate::platform::config::PublicUrl;
use crate::types::error::{Error, Result};

#[derive(Args)]
pub struct Server {
    /// The server's public URL
    #[arg(long, env = "POSTERN_URL", default_value = "http://127.0.0.1:8080")]
    url: String,
    /// Prefer the variable: other users can see a command's arguments
    #[arg(long, env = "POSTERN_API_KEY", value_name = "KEY", hide_env_values = true)]
    api_key: Option<String>,
    /// A file that holds the API key
    #[arg(long, env = "POSTERN_API_KEY_FILE", value_name = "FILE")]
    api_key_file: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long)]
    pub json: bool,
}

impl Server {
    fn read_api_key(&self) -> Result<String> {
        if let Some(file) = &self.api_key_file {
            return std::fs::read_to_string(file).map_err(file_error(file));
        }
        let missing =
            "POSTERN_API_KEY is not set; make a key on the API page or with `postern key create`";
        self.api_key.clone().ok_or_else(|| Error::Fatal(missing.into()))
    }
}

pub struct Api {
    client: Client,
    pub base_url: String,
    key: String,
}

impl Api {
    pub fn new(server: &Server) -> Result<Self> {
        let key = server.read_api_key()?;
        let Some(url) = PublicUrl::parse(&server.url) else {
            return Err(Error::Fatal(
                "POSTERN_URL is not valid; give an address such as https://example.com".into(),
            ));
        };
        Ok(Self {
            client: http::client()?,
            base_url: url.absolute("/api/v1"),
            key: key.trim().to_owned(),
        })
    }

    pub fn request(&self, method: Method, route: &str) -> RequestBuilder {
        self.client.request(method, format!("{}{route}", self.base_url)).bearer_auth(&self.key)
    }
}
