//! Works out which visit a request belongs to, if any.
//!
//! A request can name a visit in three ways: by its cookie, by the gate form that began it, or by
//! the URL of one of its uploads. Only the cookie also stands in for the password and the code.

use std::sync::Arc;

use super::request::{LinkRequest, Resource};
use crate::files::File;
use crate::links::Visitor;
use crate::links::visits::{self, Visit};
use crate::services::Services;
use crate::shares::resolved_link::ResolvedLink;
use crate::shares::uploads;
use crate::types::error::Result;
use crate::types::id::FileId;

pub(super) struct VisitorState {
    pub visitor: Visitor,
    /// `None` for a new visitor.
    pub visit: Option<Visit>,
    /// The upload that a `Resource::ResumeUpload` names.
    pub upload: Option<Box<File>>,
}

impl VisitorState {
    pub const NEW: Self = Self { visitor: Visitor::New, visit: None, upload: None };

    fn from_cookie(cookie_visit: Option<Visit>) -> Self {
        match cookie_visit {
            Some(visit) => Self { visitor: Visitor::InVisit, visit: Some(visit), upload: None },
            None => Self::NEW,
        }
    }
}

/// If the request names an upload that it may not resume, its resource becomes `Unknown`.
pub(super) async fn recognise(
    services: &Services,
    link_request: &mut LinkRequest,
    resolved: &Arc<ResolvedLink>,
    cookie_visit: Option<Visit>,
) -> Result<VisitorState> {
    if let Resource::ResumeUpload(file_id) = link_request.resource {
        match by_upload(services, link_request, resolved, cookie_visit, file_id).await? {
            Some(state) => return Ok(state),
            None => link_request.resource = Resource::Unknown,
        }
    } else if cookie_visit.is_none()
        && let Some(state) = by_gate_key(services, link_request, resolved).await?
    {
        return Ok(state);
    }
    Ok(VisitorState::from_cookie(cookie_visit))
}

async fn by_upload(
    services: &Services,
    link_request: &LinkRequest,
    resolved: &ResolvedLink,
    cookie_visit: Option<Visit>,
    file_id: FileId,
) -> Result<Option<VisitorState>> {
    let upload = uploads::resumable(services, &resolved.share, file_id).await?;
    let Some(source) = upload.as_ref().and_then(File::source) else { return Ok(None) };
    let visit = services.read(move |conn, _| Visit::find(conn, source)).await?;
    let Some(visit) = visit else { return Ok(None) };

    let is_in_another_visit = cookie_visit.is_some_and(|current| current.id != visit.id);
    if visit.link_id != resolved.link.id
        || visit.was_cut_short(&resolved.link)
        || is_in_another_visit
    {
        return Ok(None);
    }
    let has_cookie = link_request.visit_id == Some(visit.id);
    Ok(Some(VisitorState {
        visitor: if has_cookie { Visitor::InVisit } else { Visitor::InVisitWithoutCookie },
        visit: Some(visit),
        upload: upload.map(Box::new),
    }))
}

async fn by_gate_key(
    services: &Services,
    link_request: &LinkRequest,
    resolved: &Arc<ResolvedLink>,
) -> Result<Option<VisitorState>> {
    let Some(gate_key) = &link_request.gate_key else { return Ok(None) };
    let gate_key = gate_key.hash();
    let resolved = resolved.clone();
    let visit = services
        .read(move |conn, platform| {
            visits::find_by_gate_key(conn, &resolved.link, gate_key, platform.clock.now())
        })
        .await?;
    let Some(visit) = visit else { return Ok(None) };
    Ok(Some(VisitorState {
        visitor: Visitor::InVisitWithoutCookie,
        visit: Some(visit),
        upload: None,
    }))
}
