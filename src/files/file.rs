//! A file's row, and look-ups of files.

use diesel::dsl::count_star;
use diesel::prelude::*;

use crate::audit::Detail;
use crate::platform::db::schema::files;
use crate::platform::db::{self, Conn, Page, Paging};
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, LinkId, ShareId, VisitId};
use crate::types::time::Timestamp;

#[derive(Debug, Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = files, treat_none_as_default_value = false, treat_none_as_null = true)]
pub struct File {
    pub id: FileId,
    pub share_id: ShareId,
    pub link_id: Option<LinkId>,
    pub visit_id: Option<VisitId>,
    pub name: String,
    /// What the file counts against limits: its announced size, or else what has arrived.
    pub size: i64,
    pub received: i64,
    pub(super) part_count: i64,
    pub(super) crc32: i64,
    pub sha256: Option<String>,
    /// The object being written, and by `Part::name_after` the one that may have begun after it.
    /// Whoever set this name is the upload's only writer.
    pub(super) next_part: Option<String>,
    pub(super) encrypted_digest_state: Option<Vec<u8>>,
    pub active_at: Timestamp,
    /// Until this is set, the file is listed and served nowhere.
    pub published_at: Option<Timestamp>,
}

/// The visit through which a recipient sent a file.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct UploadSource {
    pub link_id: LinkId,
    pub visit_id: VisitId,
}

#[derive(Debug, Clone, Copy, Default, Queryable)]
pub struct Totals {
    pub count: i64,
    pub bytes: i64,
}

type Query = files::BoxedQuery<'static, <Conn as Connection>::Backend>;

impl File {
    pub fn find(conn: &mut Conn, share_id: ShareId, id: FileId) -> Result<Option<Self>> {
        let file = files::table.find(id).filter(files::share_id.eq(share_id));
        Ok(file.select(Self::as_select()).first(conn).optional()?)
    }

    pub fn find_published(conn: &mut Conn, share_id: ShareId, id: FileId) -> Result<Self> {
        Self::find(conn, share_id, id)?
            .filter(|file| file.published_at.is_some())
            .ok_or(Error::NotFound)
    }

    pub fn all(conn: &mut Conn, share_id: ShareId) -> Result<Vec<Self>> {
        Ok(published(share_id, None).order(files::id).select(Self::as_select()).load(conn)?)
    }

    /// The share's published file, unless it has several.
    pub(super) fn only(conn: &mut Conn, share_id: ShareId) -> Result<Option<Self>> {
        let found: Vec<Self> =
            published(share_id, None).limit(2).select(Self::as_select()).load(conn)?;
        Ok(<[Self; 1]>::try_from(found).ok().map(|[file]| file))
    }

    pub fn page(
        conn: &mut Conn,
        share_id: ShareId,
        source: Option<UploadSource>,
        paging: Paging,
    ) -> Result<Page<Self>> {
        let rest =
            published(share_id, source).filter(files::id.gt(paging.above())).order(files::id);
        Ok(paging
            .page(rest.limit(paging.rows()).select(Self::as_select()).load(conn)?, |file| file.id))
    }

    pub fn totals(
        conn: &mut Conn,
        share_id: ShareId,
        source: Option<UploadSource>,
    ) -> Result<Totals> {
        Ok(published(share_id, source).select((count_star(), db::sum("size"))).get_result(conn)?)
    }

    /// All of a share's, or only those of one visit.
    pub fn unfinished(
        conn: &mut Conn,
        share_id: ShareId,
        source: Option<UploadSource>,
    ) -> Result<Vec<Self>> {
        let unfinished = of_source(share_id, source).filter(files::published_at.is_null());
        Ok(unfinished.order(files::id).select(Self::as_select()).load(conn)?)
    }

    /// Of the bytes that have arrived.
    pub fn crc32(&self) -> u32 {
        self.crc32 as u32
    }

    pub fn source(&self) -> Option<UploadSource> {
        Some(UploadSource { link_id: self.link_id?, visit_id: self.visit_id? })
    }

    pub fn detail(&self) -> Detail {
        Detail {
            file_id: Some(self.id),
            file: Some(self.name.clone()),
            size: Some(self.size),
            sha256: self.sha256.clone(),
            ..Detail::default()
        }
    }
}

impl Totals {
    pub fn of(files: &[File]) -> Self {
        Self { count: files.len() as i64, bytes: files.iter().map(|file| file.size).sum() }
    }
}

fn published(share_id: ShareId, source: Option<UploadSource>) -> Query {
    of_source(share_id, source).filter(files::published_at.is_not_null())
}

fn of_source(share_id: ShareId, source: Option<UploadSource>) -> Query {
    let all = files::table.filter(files::share_id.eq(share_id)).into_boxed();
    match source {
        Some(source) => {
            all.filter(files::link_id.eq(source.link_id).and(files::visit_id.eq(source.visit_id)))
        }
        None => all,
    }
}
