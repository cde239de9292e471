//! Keyset pagination, which costs the same on every page, unlike an offset.

use crate::types::id::{Cursor, Id};

#[derive(Debug, Clone, Copy)]
pub struct Paging {
    /// The last id of the previous page.
    pub cursor: Option<Cursor>,
    pub limit: usize,
}

pub struct Page<T> {
    pub items: Vec<T>,
    pub next: Option<Cursor>,
}

impl Paging {
    /// For lists with the newest first: the page's ids are below this.
    pub fn below(self) -> Cursor {
        self.cursor.unwrap_or(Cursor::MAX)
    }

    /// For lists with the oldest first: the page's ids are above this.
    pub fn above(self) -> Cursor {
        self.cursor.unwrap_or(Cursor::MIN)
    }

    /// How many rows to load: one more than the page holds, to find out whether another follows.
    pub fn rows_to_load(self) -> i64 {
        self.limit as i64 + 1
    }

    pub fn page<T, I: Id>(self, mut items: Vec<T>, id: impl Fn(&T) -> I) -> Page<T> {
        let has_more = items.len() > self.limit;
        items.truncate(self.limit);
        let next = match items.last() {
            Some(last) if has_more => Some(Cursor::after(id(last))),
            _ => None,
        };
        Page { items, next }
    }
}

impl<T> Page<T> {
    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Page<U> {
        Page { items: self.items.into_iter().map(convert).collect(), next: self.next }
    }
}
