//! Parts in a local folder. They are written in place, so no temporary folder is involved.

use std::fs::{self, DirBuilder, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::page_cache;
use crate::files::buffer::Buffer;
use crate::types::error::{Error, Result};
use crate::types::units::GIB;
use crate::types::{random, text};

#[derive(Clone)]
pub struct Disk {
    root: Arc<Path>,
    reserve: Option<i64>,
    cache: Arc<page_cache::Reader>,
}

pub struct Writer {
    disk: Disk,
    path: PathBuf,
    file: Option<File>,
}

impl Disk {
    pub fn open(root: &Path, reserve: Option<i64>) -> Result<Self> {
        DirBuilder::new().recursive(true).mode(0o700).create(root).map_err(|cause| {
            Error::Fatal(format!(
                "cannot create {}: {cause}; check POSTERN_STORAGE_URL",
                root.display()
            ))
        })?;
        Ok(Self { root: root.into(), reserve, cache: Arc::default() })
    }

    pub fn writer(&self, name: &str) -> Writer {
        Writer { disk: self.clone(), path: self.root.join(name), file: None }
    }

    /// Never waits for the disk.
    pub fn read_if_cached(&self, name: &str, range: &Range<u64>) -> Option<Buffer> {
        self.cache.read(&self.root.join(name), range)
    }

    /// Gives fewer bytes than asked for if the object is shorter.
    pub fn read(&self, name: &str, range: Range<u64>) -> Result<Vec<u8>> {
        let read = || {
            let mut file = File::open(self.root.join(name))?;
            file.seek(SeekFrom::Start(range.start))?;
            let mut bytes = Vec::with_capacity((range.end - range.start) as usize);
            file.take(range.end - range.start).read_to_end(&mut bytes).map(|_| bytes)
        };
        read().map_err(|cause| match cause.kind() {
            ErrorKind::NotFound if self.root.is_dir() => {
                Error::Damaged(format!("part {name} is missing"))
            }
            _ => failure(cause),
        })
    }

    pub fn remove(&self, name: &str) -> Result<()> {
        match fs::remove_file(self.root.join(name)) {
            // With the whole folder away, the part may come back with it.
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                fs::read_dir(&self.root).map(drop).map_err(failure)
            }
            removed => removed.map_err(failure),
        }
    }

    pub fn check_room(&self, bytes: u64) -> Result<()> {
        let space = fs4::statvfs(&self.root).map_err(failure)?;
        let reserve = self
            .reserve
            .map_or((space.total_space() / 20).min(GIB as u64), |reserve| reserve as u64);
        if space.available_space() < reserve.saturating_add(bytes) {
            tracing::warn!(
                free = space.available_space(),
                reserve,
                "the disk has no room for an upload"
            );
            return Err(Error::DiskFull);
        }
        Ok(())
    }

    pub fn size_of(&self, name: &str) -> Option<u64> {
        let metadata = fs::metadata(self.root.join(name)).ok()?;
        metadata.is_file().then_some(metadata.len())
    }

    /// The reserve does not count here: a server that is down to it still serves its links.
    pub fn check_writable(&self) -> Result<()> {
        let path = self.root.join(format!("probe-{}", text::hex(&random::bytes::<8>())));
        let written = fs::write(&path, b"probe");
        let removed = fs::remove_file(&path);
        written.and(removed).map_err(|cause| Error::Storage(cause.to_string()))
    }
}

impl Writer {
    pub fn write(&mut self, block: &[u8]) -> Result<()> {
        self.disk.check_room(block.len() as u64)?;
        self.file().and_then(|file| file.write_all(block)).map_err(failure)
    }

    pub fn finish(mut self) -> Result<()> {
        self.file().and_then(|file| file.sync_data()).map_err(failure)?;
        // The folder may be new, made by this writer or just now by another.
        sync_folder(self.folder()).and_then(|()| sync_folder(&self.disk.root)).map_err(failure)
    }

    fn file(&mut self) -> io::Result<&mut File> {
        let file = match self.file.take() {
            Some(file) => file,
            None => self.create()?,
        };
        Ok(self.file.insert(file))
    }

    fn create(&self) -> io::Result<File> {
        match fs::create_dir(self.folder()) {
            Err(cause) if cause.kind() != ErrorKind::AlreadyExists => Err(cause),
            _ => File::create_new(&self.path),
        }
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.disk.root)
    }
}

/// A new name survives a power cut only once its folder is synced.
fn sync_folder(path: &Path) -> io::Result<()> {
    File::open(path)?.sync_all()
}

fn failure(cause: io::Error) -> Error {
    match cause.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Error::DiskFull,
        _ => Error::Storage(cause.to_string()),
    }
}
