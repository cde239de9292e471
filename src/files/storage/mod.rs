//! Where parts are kept: a local folder or an S3 bucket. It only ever sees encrypted bytes.

mod disk;
mod page_cache;
mod s3;

use std::collections::HashMap;
use std::ops::Range;

use bytes::Bytes;
use tokio::task::spawn_blocking;

use crate::platform::config::{Config, StorageUrl};
use crate::types::error::Result;
use crate::types::units::{KIB, MIB};

pub enum Storage {
    Disk(disk::Disk),
    S3(s3::Bucket),
}

/// An object that is being written.
pub enum Sink {
    Disk(disk::Writer),
    /// S3 takes an object in one request, so it is gathered first.
    S3(Vec<Bytes>),
}

pub struct Unremoved {
    pub name: String,
    pub cause: String,
}

impl Storage {
    pub fn open(config: &Config) -> Result<Self> {
        match &config.storage {
            StorageUrl::Folder(root) => disk::Disk::open(root, config.disk_reserve).map(Self::Disk),
            StorageUrl::S3 { bucket, prefix } => s3::Bucket::open(bucket, prefix).map(Self::S3),
        }
    }

    /// A part ends with the first piece that takes it to this size.
    pub fn part_size(&self) -> i64 {
        match self {
            Self::Disk(_) => 32 * MIB,
            Self::S3(_) => 8 * MIB,
        }
    }

    /// How much one read fetches: enough to hide its cost, and a whole number of frames.
    pub fn read_size(&self) -> u64 {
        match self {
            Self::Disk(_) => 256 * KIB as u64,
            Self::S3(_) => 2 * MIB as u64,
        }
    }

    /// How many downloads and uploads may run at once.
    pub fn most_transfers(&self) -> [usize; 2] {
        match self {
            Self::Disk(_) => [1024, 256],
            Self::S3(_) => [256, 64],
        }
    }

    /// Writes a whole object at once.
    pub async fn put(&self, name: &str, mut bytes: Vec<u8>) -> Result<()> {
        let mut sink = self.sink(name);
        let sink = spawn_blocking(move || sink.write(&mut bytes).map(|()| sink)).await??;
        self.finish(name, sink).await
    }

    pub fn sink(&self, name: &str) -> Sink {
        match self {
            Self::Disk(disk) => Sink::Disk(disk.writer(name)),
            Self::S3(_) => Sink::S3(Vec::new()),
        }
    }

    /// Makes the object durable.
    pub async fn finish(&self, name: &str, sink: Sink) -> Result<()> {
        match (self, sink) {
            (_, Sink::Disk(writer)) => spawn_blocking(|| writer.finish()).await?,
            (Self::S3(bucket), Sink::S3(blocks)) => bucket.put(name, blocks).await,
            (Self::Disk(_), Sink::S3(_)) => unreachable!("a sink comes from its own storage"),
        }
    }

    /// Reads a range and hands it to `decode`: at once if it is in memory, where another thread
    /// would cost more than the work, and otherwise on a blocking thread.
    pub async fn read<T: Send + 'static>(
        &self,
        name: &str,
        range: Range<u64>,
        decode: impl FnOnce(&[u8]) -> T + Send + 'static,
    ) -> Result<T> {
        match self {
            Self::Disk(disk) => {
                if let Some(bytes) = disk.read_if_cached(name, &range) {
                    return Ok(decode(&bytes));
                }
                let (disk, name) = (disk.clone(), name.to_owned());
                spawn_blocking(move || disk.read(&name, range).map(|bytes| decode(&bytes))).await?
            }
            Self::S3(bucket) => {
                let bytes = bucket.read(name, range).await?;
                Ok(spawn_blocking(move || decode(&bytes)).await?)
            }
        }
    }

    /// Tries every object, and gives those that are still there. One that is not there counts as
    /// removed.
    pub async fn remove(&self, names: Vec<String>) -> Result<Vec<Unremoved>> {
        match self {
            Self::Disk(disk) => {
                let disk = disk.clone();
                let try_one = move |name: String| {
                    let cause = disk.remove(&name).err()?.to_string();
                    Some(Unremoved { name, cause })
                };
                Ok(spawn_blocking(|| names.into_iter().filter_map(try_one).collect()).await?)
            }
            Self::S3(bucket) => Ok(bucket.remove(names).await),
        }
    }

    /// Takes objects with their sizes, and gives those that are missing or have another size.
    pub async fn lacking(&self, mut sizes: HashMap<String, u64>) -> Result<Vec<String>> {
        match self {
            Self::Disk(disk) => {
                let disk = disk.clone();
                spawn_blocking(move || {
                    sizes.retain(|name, size| disk.size_of(name) != Some(*size));
                    Ok(sizes.into_keys().collect())
                })
                .await?
            }
            Self::S3(bucket) => bucket.lacking(sizes).await,
        }
    }

    pub fn check_room(&self, bytes: i64) -> Result<()> {
        match self {
            Self::Disk(disk) => disk.check_room(bytes as u64),
            Self::S3(_) => Ok(()),
        }
    }

    /// Writes a small object and removes it.
    pub async fn check_writable(&self) -> Result<()> {
        match self {
            Self::Disk(disk) => {
                let disk = disk.clone();
                spawn_blocking(move || disk.check_writable()).await?
            }
            Self::S3(bucket) => bucket.check_writable().await,
        }
    }
}

impl Sink {
    /// Takes the bytes out of `block`. This may block.
    pub fn write(&mut self, block: &mut Vec<u8>) -> Result<()> {
        match self {
            Self::Disk(writer) => writer.write(block)?,
            Self::S3(blocks) => blocks.push(Bytes::copy_from_slice(block)),
        }
        block.clear();
        Ok(())
    }
}
