//! The search index: which buckets of consecutive ids hold events with a term.

use std::collections::BTreeSet;
use std::net::IpAddr;

use diesel::prelude::*;
use ipnet::IpNet;
use sha2::{Digest, Sha256};

use super::{Action, Event};
use crate::db::schema::audit_terms as terms;
use crate::db::{self, Conn};
use crate::error::Result;
use crate::id::Id;

pub const BUCKET_BITS: u32 = 8;
/// Of a bucket's number. Writes stay within the newest segment, and pruning drops the oldest.
const SEGMENT_BITS: u32 = 10;
const SEGMENTS_PER_QUERY: i64 = 64;
const BUCKETS_PER_QUERY: usize = 64;
const V4_PREFIXES: [u8; 4] = [32, 24, 16, 8];
const V6_PREFIXES: [u8; 4] = [128, 64, 48, 32];

/// Two values may share a term. That only makes a search read a bucket in vain.
pub type Term = i64;

pub fn of_id(id: Id) -> Term {
    id.0
}

pub fn of_action(action: Action) -> Term {
    of_text(action.as_str())
}

pub fn of_text(text: &str) -> Term {
    Sha256::digest(text)[..6].iter().fold(-1, |term, byte| (term << 8) | i64::from(*byte))
}

/// The smallest indexed network around this one.
pub fn around(network: IpNet) -> Option<Term> {
    let prefix =
        prefixes(network.addr()).into_iter().find(|prefix| *prefix <= network.prefix_len())?;
    Some(of_text(&IpNet::new(network.addr(), prefix).ok()?.trunc().to_string()))
}

fn prefixes(address: IpAddr) -> [u8; 4] {
    if address.is_ipv4() { V4_PREFIXES } else { V6_PREFIXES }
}

#[derive(Default)]
pub struct Postings {
    /// Segment, term and bucket.
    rows: Vec<[i64; 3]>,
    /// Neighbouring events are mostly alike, and their texts are costly to make terms of.
    last_action: Option<(i64, Action)>,
    last_address: (i64, Option<String>),
}

impl Postings {
    pub fn add(&mut self, id: Id, event: &Event) {
        let bucket = id.0 >> BUCKET_BITS;
        let mut add = |term| self.rows.push([bucket >> SEGMENT_BITS, term, bucket]);
        let ids = [event.owner_id, event.share_id, event.link_id].into_iter().flatten();
        ids.map(of_id).chain(event.actor.as_deref().map(of_text)).for_each(&mut add);
        if self.last_action.replace((bucket, event.action)) != Some((bucket, event.action)) {
            add(of_action(event.action));
        }
        if (self.last_address.0, &self.last_address.1) != (bucket, &event.ip) {
            let address = event.ip.as_ref().and_then(|ip| ip.parse().ok());
            address
                .into_iter()
                .flat_map(|address| {
                    prefixes(address).map(|prefix| around(IpNet::new(address, prefix).ok()?))
                })
                .flatten()
                .for_each(add);
            self.last_address = (bucket, event.ip.clone());
        }
    }

    /// In the key's order and each once. This is best done before the write begins.
    pub fn sorted(mut self) -> Self {
        self.rows.sort_unstable();
        self.rows.dedup();
        self
    }

    pub fn save(self, conn: &mut Conn) -> Result<()> {
        let rows = self.rows.into_iter().map(|row| row.map(Into::into));
        let insert = "INSERT INTO audit_terms (segment, term, bucket)";
        db::with_rows(conn, insert, rows, "ON CONFLICT DO NOTHING")
    }
}

/// The next buckets from `highest` down to `lowest` that hold a term of every group, and the
/// bucket to go on from. The first group should be the rarest.
pub fn buckets(
    conn: &mut Conn,
    groups: &[Vec<Term>],
    lowest: i64,
    highest: i64,
) -> Result<(Vec<i64>, i64)> {
    let top = highest >> SEGMENT_BITS;
    let bottom = (lowest >> SEGMENT_BITS).max(top - SEGMENTS_PER_QUERY + 1);
    let mut found = Vec::new();
    // One query for each term reads the key in order, where one for all would have to sort.
    for term in &groups[0] {
        let holding = terms::table.filter(
            terms::segment
                .eq_any(bottom..=top)
                .and(terms::term.eq(term))
                .and(terms::bucket.between(lowest, highest)),
        );
        found.extend(
            holding
                .order((terms::segment.desc(), terms::term.desc(), terms::bucket.desc()))
                .select(terms::bucket)
                .limit(BUCKETS_PER_QUERY as i64)
                .load::<i64>(conn)?,
        );
    }
    found.sort_unstable_by(|a, b| b.cmp(a));
    found.dedup();
    found.truncate(BUCKETS_PER_QUERY);
    let next = found.get(BUCKETS_PER_QUERY - 1).copied().unwrap_or(bottom << SEGMENT_BITS) - 1;
    for group in &groups[1..] {
        let segments: BTreeSet<i64> = found.iter().map(|bucket| bucket >> SEGMENT_BITS).collect();
        let holding = terms::table.filter(
            terms::segment
                .eq_any(segments)
                .and(terms::term.eq_any(group))
                .and(terms::bucket.between(next + 1, highest)),
        );
        let also: Vec<i64> = holding.select(terms::bucket).load(conn)?;
        found.retain(|bucket| also.contains(bucket));
    }
    Ok((found, next))
}

pub fn prune(conn: &mut Conn, lowest_id_left: i64) -> Result<()> {
    Ok(diesel::delete(
        terms::table.filter(terms::segment.lt(lowest_id_left >> BUCKET_BITS >> SEGMENT_BITS)),
    )
    .execute(conn)
    .map(drop)?)
}
