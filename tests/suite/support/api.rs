//! A client with an API key.

use std::ops::Deref;

use postern::accounts::api_keys::Scope;
use serde_json::{Value, json};

use super::{Browser, Owner, Reply};

pub struct Api {
    browser: Browser,
    pub key: String,
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap().to_owned()
}

impl Owner {
    pub fn api(&self) -> Api {
        self.api_with(Scope::ALL.iter())
    }

    pub fn api_with<'a>(&self, scopes: impl Iterator<Item = &'a Scope>) -> Api {
        let fields: Vec<_> =
            scopes.map(|scope| ("scopes", scope.as_str())).chain([("name", "test")]).collect();
        Api::new(&self.origin, &self.submit("/account/keys", &fields).expect(200).secret())
    }
}

impl Api {
    pub fn new(origin: &str, key: &str) -> Self {
        Self {
            browser: Browser::new(origin).with("authorization", format!("Bearer {key}")),
            key: key.into(),
        }
    }

    /// For a client that has been given more headers.
    pub fn of(browser: Browser) -> Self {
        Self { browser, key: String::new() }
    }

    pub fn call(&self, method: &str, route: &str, body: Value) -> Reply {
        self.send(method, &format!("/api/v1{route}"), |request| request.json(&body))
    }

    #[track_caller]
    pub fn read(&self, route: &str) -> Value {
        self.get(&format!("/api/v1{route}")).expect(200).json()
    }

    /// One field of each item in a list.
    #[track_caller]
    pub fn column(&self, route: &str, field: &str) -> Vec<Value> {
        self.read(route)["items"]
            .as_array()
            .unwrap()
            .iter()
            .map(|item| item[field].clone())
            .collect()
    }

    #[track_caller]
    pub fn create(&self, route: &str, body: Value) -> Value {
        self.call("POST", route, body).expect(201).json()
    }

    /// Gives the new share's route.
    pub fn share(&self, body: Value) -> String {
        format!("/shares/{}", text(&self.create("/shares", body)["id"]))
    }

    pub fn try_app_link(&self, fields: Value) -> Reply {
        let mut body = json!({"type": "login", "target_url": "https://app.example/in"});
        body.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        self.call("POST", "/app-links", body)
    }

    #[track_caller]
    pub fn app_link(&self, fields: Value) -> Value {
        self.try_app_link(fields).expect(201).json()
    }
}

impl Deref for Api {
    type Target = Browser;

    fn deref(&self) -> &Browser {
        &self.browser
    }
}

impl Reply {
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap()
    }

    /// What a page shows only once.
    #[track_caller]
    pub fn secret(&self) -> String {
        self.between("id=\"secret\" class=\"secret whole\" translate=\"no\">", "<")
    }

    #[track_caller]
    pub fn blames(self, field: &str) {
        assert_eq!(
            (self.status, self.header("content-type")),
            (422, "application/problem+json".into()),
            "{field}: {}",
            self.text()
        );
        assert_eq!(self.json()["field"], field, "{}", self.text());
    }
}
