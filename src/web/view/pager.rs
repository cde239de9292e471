//! The links between the pages of a long list.

use crate::platform::db::Page;
use crate::types::error::Result;
use crate::types::id::Cursor;
use crate::web::http::form::Form;

/// Links to a list's first and next page, which keep the rest of the query.
pub struct Pager {
    pub first: Option<String>,
    pub next: Option<String>,
}

impl Pager {
    /// `cursor_field` is the query parameter that holds the cursor.
    pub fn new(query: &Form, cursor_field: &str, next: Option<Cursor>) -> Self {
        Self {
            first: query.has(cursor_field).then(|| query.query_with(cursor_field, "")),
            next: next.map(|cursor| query.query_with(cursor_field, &cursor.to_string())),
        }
    }
}

/// Takes the result of a search that `query` filters, and returns its rows, its pager and the
/// query. If the search was refused, there are no rows and the query carries the error.
pub fn search_results<T>(query: Form, found: Result<Page<T>>) -> Result<(Vec<T>, Pager, Form)> {
    let (rows, next, query) = match found {
        Ok(page) => (page.items, page.next, query),
        Err(error) => (Vec::new(), None, query.with_error(error)?),
    };
    Ok((rows, Pager::new(&query, "after", next), query))
}
