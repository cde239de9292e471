//! Validation of the values that an application sends.

use serde_json::Value;

use super::Payload;
use crate::links::check_target;
use crate::types::error::{Error, Result};
use crate::types::text;

const MAX_NAME_CHARS: usize = 64;
const MAX_LABEL_CHARS: usize = 200;
const MAX_PERMISSIONS: usize = 50;
const MAX_DATA_BYTES: usize = 16 * 1024;
const MAX_DATA_DEPTH: usize = 32;

/// Checks a link type or a parameter name. Few characters are allowed, because these end up in
/// cookie names and query strings.
pub(super) fn check_name(field: &'static str, name: String) -> Result<String> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "_-.".contains(c);
    if (1..=MAX_NAME_CHARS).contains(&name.len()) && name.chars().all(is_allowed) {
        return Ok(name);
    }
    Err(Error::invalid(field, "Use 1 to 64 ASCII letters, digits, dots, hyphens and underscores."))
}

/// Checks a user id, an organization id or a permission. The application compares these exactly,
/// so a value that would need trimming is refused instead of changed.
pub(super) fn check_label(field: &'static str, label: String) -> Result<String> {
    let trimmed = text::required_line(field, &label, MAX_LABEL_CHARS)?;
    if trimmed != label {
        return Err(Error::invalid(field, "Remove the spaces at the start and the end."));
    }
    Ok(label)
}

/// Returns the payload with its target URL normalized.
pub(super) fn check_payload(payload: Payload, token_param: &str) -> Result<Payload> {
    let Payload { target_url, required_permissions, data } = payload;
    let target = check_target(&target_url)?;
    if target.query_pairs().any(|(name, _)| name == token_param) {
        return Err(Error::invalid(
            "target_url",
            format!(
                "This URL already has the parameter “{token_param}”. Choose another token_param."
            ),
        ));
    }
    if required_permissions.len() > MAX_PERMISSIONS {
        return Err(Error::invalid("required_permissions", "The limit is 50 permissions."));
    }
    if nesting_depth(&data) > MAX_DATA_DEPTH || data.to_string().len() > MAX_DATA_BYTES {
        return Err(Error::invalid(
            "data",
            "The limit is 16 KiB of JSON, nested at most 32 levels deep.",
        ));
    }
    let required_permissions = required_permissions
        .into_iter()
        .map(|permission| check_label("required_permissions", permission))
        .collect::<Result<_>>()?;
    Ok(Payload { target_url: target.into(), required_permissions, data })
}

fn nesting_depth(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(nesting_depth).max().unwrap_or(0),
        Value::Object(fields) => 1 + fields.values().map(nesting_depth).max().unwrap_or(0),
        _ => 0,
    }
}
