//! What was typed into a form or a query string, and what was wrong with it.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse, ResponseError};
use askama::Template;
use chrono::NaiveDate;

use crate::platform::db::Paging;
use crate::types::error::{Error, Result};
use crate::types::language::Language;
use crate::types::units::parse_size;
use crate::web::http::error::add_retry_after;
use crate::web::http::response::{self, render};

#[derive(Default, Clone)]
pub struct Form {
    pub(super) fields: Vec<(String, String)>,
    /// The one small file that forms take in memory.
    pub small_file: Option<Vec<u8>>,
    /// Of the files that came with it, whether they were stored or not.
    pub(super) file_names: Vec<String>,
    pub(super) file_field: Option<String>,
    error: Option<Error>,
    language: Language,
}

impl Form {
    pub fn of<const N: usize>(fields: [(&str, &str); N]) -> Self {
        Self {
            fields: fields.map(|(name, value)| (name.into(), value.into())).into(),
            ..Self::default()
        }
    }

    pub fn from_query(request: &HttpRequest) -> Self {
        Self::from_urlencoded(request.query_string().as_bytes())
    }

    pub(super) fn from_urlencoded(bytes: &[u8]) -> Self {
        Self {
            fields: url::form_urlencoded::parse(bytes).into_owned().collect(),
            ..Self::default()
        }
    }

    pub fn get(&self, name: &str) -> &str {
        self.fields.iter().find(|(known, _)| known == name).map_or("", |(_, value)| value)
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        self.fields.iter().filter(move |(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    pub fn fields(&self) -> &[(String, String)] {
        &self.fields
    }

    /// The field in which files came, if any did.
    pub fn file_field(&self) -> Option<&str> {
        self.file_field.as_deref()
    }

    /// Fills a field in, and notes that as what the person was shown.
    pub fn show(&mut self, name: &str, value: &str) {
        self.set(name, value);
        self.set(&format!("shown_{name}"), value);
    }

    pub fn as_shown(&self, name: &str) -> Option<&str> {
        let note = format!("shown_{name}");
        self.fields.iter().find(|(known, _)| *known == note).map(|(_, value)| value.as_str())
    }

    pub fn was_edited(&self, name: &str) -> bool {
        self.as_shown(name) != Some(self.get(name))
    }

    pub fn has(&self, name: &str) -> bool {
        !self.get(name).is_empty()
    }

    pub fn is(&self, name: &str, value: impl ToString) -> bool {
        self.all(name).any(|given| *given == value.to_string())
    }

    pub fn set(&mut self, name: &str, value: &str) {
        self.fields.retain(|(known, _)| known != name);
        self.add(name, value);
    }

    pub fn add(&mut self, name: &str, value: &str) {
        self.fields.push((name.into(), value.into()));
    }

    pub fn only(&self, name: &str) -> Self {
        Self::of([(name, self.get(name))])
    }

    /// Browsers send every line break of a text area as CRLF.
    pub fn multiline(&self, name: &str) -> String {
        self.get(name).replace("\r\n", "\n")
    }

    /// Nothing if the field was left empty.
    pub fn parsed<T>(
        &self,
        name: &'static str,
        advice: &str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>> {
        match self.get(name).trim() {
            "" => Ok(None),
            text => parse(text).map(Some).ok_or_else(|| Error::invalid(name, advice)),
        }
    }

    pub fn size(&self, name: &'static str) -> Result<Option<i64>> {
        self.parsed(name, "Give a size with its unit, such as 500 MB or 2 GiB.", |text| {
            parse_size(text).filter(|_| text.ends_with(char::is_alphabetic))
        })
    }

    pub fn date(&self, name: &'static str) -> Result<Option<NaiveDate>> {
        self.parsed(name, "Give a date such as 2030-12-31.", |text| {
            text.parse().ok().filter(|_| text.len() == 10)
        })
    }

    pub fn paging(&self, name: &str, limit: usize) -> Result<Paging> {
        Ok(Paging { cursor: self.has(name).then(|| self.get(name).parse()).transpose()?, limit })
    }

    /// The fields that are not empty, as a query string, with one of them replaced.
    pub fn query_with(&self, name: &str, value: &str) -> String {
        let others = self.fields.iter().filter(|(known, _)| known != name);
        response::query(
            others.map(|(name, value)| (name.as_str(), value.as_str())).chain([(name, value)]),
        )
    }

    /// Keeps an error that the user can do something about, and passes any other on.
    pub fn refused(mut self, error: Error) -> Result<Self> {
        match &error {
            Error::Storage(_) => tracing::error!(%error, "a form's files could not be stored"),
            Error::Throttled { .. } | Error::Busy | Error::Conflict(_) => {}
            _ if error.field().is_some() => {}
            _ => return Err(error),
        }
        self.error = Some(error);
        Ok(self)
    }

    pub fn in_language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    pub fn problem(&self) -> Option<String> {
        self.error.as_ref().map(|error| error.translate(self.language))
    }

    fn problem_field(&self) -> Option<&str> {
        self.error.as_ref()?.field()
    }

    pub fn problem_with(&self, name: &str) -> Option<String> {
        self.problem().filter(|_| self.problem_field() == Some(name))
    }

    /// Renders the page that shows this form, with the status that its error calls for.
    pub fn respond(&self, page: &impl Template) -> Result<HttpResponse> {
        let mut response =
            render(self.error.as_ref().map_or(StatusCode::OK, Error::status_code), page)?;
        self.error.iter().for_each(|error| add_retry_after(&mut response, error));
        Ok(response)
    }
}
