//! The setting for where files are stored.

use std::path::PathBuf;

pub enum StorageUrl {
    Folder(PathBuf),
    S3 { bucket: String, prefix: String },
}

impl StorageUrl {
    pub(super) fn parse(text: &str) -> Option<Self> {
        match text.split_once("://") {
            None => Some(Self::Folder(text.into())),
            Some(("file", path)) => Some(Self::Folder(path.into())),
            Some(("s3", location)) => {
                let (bucket, prefix) = location.split_once('/').unwrap_or((location, ""));
                if bucket.is_empty() || bucket.contains([':', '@']) {
                    return None;
                }
                let prefix = prefix.trim_matches('/');
                Some(Self::S3 { bucket: bucket.to_owned(), prefix: prefix.to_owned() })
            }
            Some(_) => None,
        }
    }
}
