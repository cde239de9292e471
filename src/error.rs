//! The one error type.

use std::borrow::Cow;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Variants down to `Busy` speak to the user. The others speak to the operator, and their text
/// never reaches a response.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{message}")]
    Invalid { field: Cow<'static, str>, message: String },
    #[error("{message}")]
    TooLarge { field: &'static str, message: String },
    #[error("{0}")]
    Malformed(String),
    #[error("{0}")]
    Conflict(String),
    #[error("{0}")]
    Forbidden(String),
    #[error("{0}")]
    Unauthorized(&'static str),
    #[error("This address does not take this method.")]
    WrongMethod,
    #[error("There is nothing at this address.")]
    NotFound,
    #[error("This link is no longer available.")]
    Gone,
    #[error("{message} Try again in {}.", crate::units::wait_in_words(*.retry_after))]
    Throttled { message: String, retry_after: i64 },
    #[error("The connection broke off before everything had arrived. Send it again.")]
    Interrupted,
    #[error("The server has no disk space left for this file, and kept nothing of it.")]
    DiskFull,
    #[error("The server is busy. Try again in a moment.")]
    Busy,

    #[error("the database failed: {0}")]
    Database(String),
    #[error("the file storage failed: {0}")]
    Storage(String),
    #[error("stored content is damaged: {0}")]
    Damaged(String),
    /// Ends a command. It names the cause and the remedy.
    #[error("{0}")]
    Fatal(String),
    #[error("internal error: {0}")]
    Internal(String),
}

impl Error {
    pub fn invalid(field: impl Into<Cow<'static, str>>, message: impl Into<String>) -> Self {
        Self::Invalid { field: field.into(), message: message.into() }
    }

    pub fn too_large(field: &'static str, message: impl Into<String>) -> Self {
        Self::TooLarge { field, message: message.into() }
    }

    pub fn internal(cause: impl std::fmt::Display) -> Self {
        Self::Internal(cause.to_string())
    }

    /// The form field that this error belongs beside.
    pub fn field(&self) -> Option<&str> {
        match self {
            Self::Invalid { field, .. } => Some(field),
            Self::TooLarge { field, .. } => Some(field),
            Self::DiskFull | Self::Interrupted => Some("files"),
            _ => None,
        }
    }

    /// For a caller that knows the field by another name.
    pub fn renamed(self, from: &str, to: &'static str) -> Self {
        match self {
            Self::Invalid { field, message } if field == from => Self::invalid(to, message),
            other => other,
        }
    }

    pub fn is_for_operator(&self) -> bool {
        use Error::*;
        matches!(self, Database(_) | Storage(_) | Damaged(_) | Fatal(_) | Internal(_))
    }

    /// Words that are safe to show to anyone.
    pub fn public_message(&self) -> String {
        match self {
            Self::Database(_) | Self::Storage(_) => {
                "The service is unavailable for the moment. Try again in a few minutes.".into()
            }
            Self::Damaged(_) => "The stored copy is damaged, so it was not sent.".into(),
            Self::Fatal(_) | Self::Internal(_) => "Something went wrong on our side.".into(),
            _ => self.to_string(),
        }
    }
}

/// A missing row is a failure too: callers that expect one say so with `optional`.
impl From<diesel::result::Error> for Error {
    fn from(cause: diesel::result::Error) -> Self {
        Self::Database(cause.to_string())
    }
}

impl From<tokio::task::JoinError> for Error {
    fn from(cause: tokio::task::JoinError) -> Self {
        Self::internal(cause)
    }
}

/// An error with its causes, which is where HTTP and SMTP clients keep the useful part.
pub fn explain(error: &dyn std::error::Error) -> String {
    let mut words = error.to_string();
    for cause in
        std::iter::successors(error.source(), |error| error.source()).map(ToString::to_string)
    {
        if !words.contains(&cause) {
            words = format!("{words}: {cause}");
        }
    }
    crate::text::clip(&words, 400).replace(char::is_control, " ")
}
