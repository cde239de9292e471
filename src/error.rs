//! The one error type.

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Variants down to `Busy` speak to the user. The others speak to the operator, and their text
/// never reaches a response.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{message}")]
    Invalid { field: &'static str, message: String },
    #[error("{message}")]
    TooLarge { field: &'static str, message: String },
    #[error("{0}")]
    Malformed(String),
    #[error("{0}")]
    Conflict(String),
    #[error("{0}")]
    Forbidden(String),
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
    #[error("{0}")]
    Startup(String),
    #[error("internal error: {0}")]
    Internal(String),
}

impl Error {
    pub fn invalid(field: &'static str, message: impl Into<String>) -> Self {
        Self::Invalid { field, message: message.into() }
    }

    pub fn too_large(field: &'static str, message: impl Into<String>) -> Self {
        Self::TooLarge { field, message: message.into() }
    }

    pub fn internal(cause: impl std::fmt::Display) -> Self {
        Self::Internal(cause.to_string())
    }

    /// The form field that this error belongs beside.
    pub fn field(&self) -> Option<&'static str> {
        match self {
            Self::Invalid { field, .. } | Self::TooLarge { field, .. } => Some(field),
            Self::DiskFull | Self::Interrupted => Some("files"),
            _ => None,
        }
    }

    pub fn is_for_operator(&self) -> bool {
        use Error::*;
        matches!(self, Database(_) | Storage(_) | Damaged(_) | Startup(_) | Internal(_))
    }

    /// Words that are safe to show to anyone.
    pub fn public_message(&self) -> String {
        match self {
            Self::Database(_) | Self::Storage(_) => {
                "The service is unavailable for the moment. Try again in a few minutes.".into()
            }
            Self::Damaged(_) => "The stored copy is damaged, so it was not sent.".into(),
            Self::Startup(_) | Self::Internal(_) => "Something went wrong on our side.".into(),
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
