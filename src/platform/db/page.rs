//! Paging by key, which costs the same on every page.

use crate::types::id::{Cursor, Id};

#[derive(Debug, Clone, Copy)]
pub struct Paging {
    /// The last id of the page before.
    pub cursor: Option<Cursor>,
    pub limit: usize,
}

pub struct Page<T> {
    pub items: Vec<T>,
    pub next: Option<Cursor>,
}

impl Paging {
    /// For lists that run from the newest down.
    pub fn below(self) -> Cursor {
        self.cursor.unwrap_or(Cursor::MAX)
    }

    /// For lists that run from the oldest up.
    pub fn above(self) -> Cursor {
        self.cursor.unwrap_or(Cursor::MIN)
    }

    /// One row more than the page holds tells whether another page follows.
    pub fn rows(self) -> i64 {
        self.limit as i64 + 1
    }

    pub fn page<T, I: Id>(self, mut items: Vec<T>, id: impl Fn(&T) -> I) -> Page<T> {
        let has_more = items.len() > self.limit;
        items.truncate(self.limit);
        Page { next: items.last().filter(|_| has_more).map(id).map(Cursor::after), items }
    }
}

impl<T> Page<T> {
    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Page<U> {
        Page { items: self.items.into_iter().map(convert).collect(), next: self.next }
    }
}
