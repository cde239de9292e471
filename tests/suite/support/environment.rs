//! A data folder, a database and a storage that belong to one test.

use std::path::{Path, PathBuf};
use std::{env, fs};

use diesel::connection::SimpleConnection;
use diesel::prelude::*;
use diesel::sql_types::Text;
use futures_util::TryStreamExt;
use object_store::aws::{AmazonS3, AmazonS3Builder};
use object_store::{ObjectStore, ObjectStoreExt};
use postern::platform::db::{Conn, DatabaseUrl};
use postern::types::id::LinkId;

pub struct Environment {
    folder: tempfile::TempDir,
    name: String,
    /// The folder, and the prefix in the bucket. Two environments may have the same.
    storage: (PathBuf, String),
    bucket: Option<String>,
}

#[derive(QueryableByName)]
struct Value {
    #[diesel(sql_type = Text)]
    value: String,
}

fn postgres() -> Option<String> {
    env::var("POSTERN_TEST_DATABASE_URL").ok()
}

fn connect(url: &str) -> Conn {
    DatabaseUrl::parse(url).unwrap().establish().unwrap()
}

impl Environment {
    pub fn new() -> Self {
        let name = format!("test_{}", LinkId::generate());
        if let Some(url) = postgres() {
            connect(&url).batch_execute(&format!("CREATE DATABASE {name}")).unwrap();
        }
        let bucket = env::var("POSTERN_TEST_STORAGE_URL").ok();
        let folder = tempfile::tempdir().unwrap();
        Self { storage: (folder.path().join("files"), name.clone()), folder, name, bucket }
    }

    /// For faults that only a folder can be given.
    pub fn with_storage_on_disk() -> Self {
        let mut env = Self::new();
        env.bucket = None;
        env
    }

    /// An empty data folder and database, with this environment's storage.
    pub fn with_same_storage(&self) -> Self {
        let mut other = Self::new();
        other.storage = self.storage.clone();
        other
    }

    /// A path in the data folder, as a command takes it.
    pub fn in_folder(&self, name: &str) -> String {
        self.path().join(name).to_str().unwrap().to_owned()
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn is_on_sqlite(&self) -> bool {
        postgres().is_none()
    }

    pub fn is_on_disk(&self) -> bool {
        self.bucket.is_none()
    }

    pub fn database_url(&self) -> String {
        let Some(url) = postgres() else {
            return format!("sqlite:{}/postern.db", self.path().display());
        };
        let mut url = url::Url::parse(&url).unwrap();
        url.set_path(&self.name);
        url.into()
    }

    pub fn flags(&self) -> Vec<String> {
        let mut flags = vec![format!("--data-dir={}", self.path().display())];
        flags.extend(postgres().map(|_| format!("--database-url={}", self.database_url())));
        flags.push(match &self.bucket {
            Some(url) => format!("--storage-url={url}/{}", self.storage.1),
            None => format!("--storage-url={}", self.storage.0.display()),
        });
        flags
    }

    pub fn connect(&self) -> Conn {
        connect(&self.database_url())
    }

    pub fn execute(&self, sql: &str) {
        self.connect().batch_execute(sql).unwrap();
    }

    /// The values of `SELECT column rest`, as text.
    pub fn select(&self, column: &str, rest: &str) -> Vec<String> {
        let query = diesel::sql_query(format!(
            "SELECT COALESCE(CAST({column} AS TEXT), '') AS value {rest}"
        ));
        query
            .load::<Value>(&mut connect(&self.database_url()))
            .unwrap()
            .into_iter()
            .map(|row| row.value)
            .collect()
    }

    pub fn rows(&self, table: &str) -> usize {
        self.select("COUNT(*)", &format!("FROM {table}"))[0].parse().unwrap()
    }

    /// All that a thief of the database would get.
    pub fn database_bytes(&self) -> Vec<u8> {
        if postgres().is_none() {
            // Another process reads them: closing the file here would drop this one's locks on it.
            let files = ["postern.db", "postern.db-wal"].map(|name| self.path().join(name));
            return std::process::Command::new("cat").args(files).output().unwrap().stdout;
        }
        let tables = self.select("tablename", "FROM pg_tables WHERE schemaname = 'public'");
        tables
            .iter()
            .flat_map(|table| self.select("t", &format!("FROM {table} AS t")))
            .collect::<String>()
            .into_bytes()
    }

    pub fn objects(&self) -> Vec<String> {
        let mut names: Vec<String> = match self.s3() {
            Some(store) => {
                let listed: Vec<_> =
                    block_on(store.list(Some(&self.storage.1.as_str().into())).try_collect())
                        .unwrap();
                listed
                    .iter()
                    .map(|object| object.location.as_ref()[self.storage.1.len() + 1..].to_owned())
                    .collect()
            }
            None => {
                let entries = |folder: PathBuf| {
                    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
                };
                let paths = entries(self.file("")).flat_map(entries);
                paths
                    .map(|path| {
                        path.strip_prefix(self.file("")).unwrap().to_str().unwrap().to_owned()
                    })
                    .collect()
            }
        };
        names.sort();
        names
    }

    pub fn read_object(&self, name: &str) -> Vec<u8> {
        match self.s3() {
            Some(store) => {
                block_on(async { store.get(&self.key(name)).await?.bytes().await }).unwrap().into()
            }
            None => fs::read(self.file(name)).unwrap(),
        }
    }

    pub fn write_object(&self, name: &str, bytes: Vec<u8>) {
        match self.s3() {
            Some(store) => drop(block_on(store.put(&self.key(name), bytes.into())).unwrap()),
            None => {
                fs::create_dir_all(self.file(name).parent().unwrap()).unwrap();
                fs::write(self.file(name), bytes).unwrap();
            }
        }
    }

    pub fn remove_object(&self, name: &str) {
        match self.s3() {
            Some(store) => block_on(store.delete(&self.key(name))).unwrap(),
            None => fs::remove_file(self.file(name)).unwrap(),
        }
    }

    /// Makes the next read come from the disk, which is another path than from memory.
    pub fn forget_cached_objects(&self) {
        #[cfg(target_os = "linux")]
        for name in self.objects().iter().filter(|_| self.is_on_disk()) {
            let file = fs::File::open(self.file(name)).unwrap();
            rustix::fs::fadvise(file, 0, None, rustix::fs::Advice::DontNeed).unwrap();
        }
    }

    fn s3(&self) -> Option<AmazonS3> {
        Some(
            AmazonS3Builder::from_env()
                .with_url(self.bucket.as_ref()?)
                .with_allow_http(true)
                .build()
                .unwrap(),
        )
    }

    fn key(&self, name: &str) -> object_store::path::Path {
        format!("{}/{name}", self.storage.1).into()
    }

    /// Where an object is, if the storage is on disk.
    pub fn file(&self, name: &str) -> PathBuf {
        self.storage.0.join(name)
    }
}

fn block_on<T>(work: impl Future<Output = T>) -> T {
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(work)
}

impl Drop for Environment {
    fn drop(&mut self) {
        if let Some(url) = postgres() {
            let _ =
                connect(&url).batch_execute(&format!("DROP DATABASE {} WITH (FORCE)", self.name));
        }
    }
}
