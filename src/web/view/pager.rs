use crate::types::id::Id;
use crate::web::form::Form;

/// Links to a list's first and next page, which keep the rest of the query.
pub struct Pager {
    pub first: Option<String>,
    pub next: Option<String>,
}

impl Pager {
    pub fn new(query: &Form, name: &str, next: Option<Id>) -> Self {
        Self {
            first: query.has(name).then(|| query.query_with(name, "")),
            next: next.map(|id| query.query_with(name, &id.to_string())),
        }
    }
}
