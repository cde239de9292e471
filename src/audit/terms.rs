//! The search index: which buckets of consecutive ids hold events with a term.

use std::collections::BTreeSet;
use std::net::IpAddr;

use diesel::prelude::*;
use ipnet::IpNet;
use sha2::{Digest, Sha256};

use super::{Action, Event};
use crate::db::Conn;
use crate::db::bulk::upsert_all;
use crate::db::schema::audit_terms as terms;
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
    rows: BTreeSet<Posting>,
    /// Neighbouring events mostly have the same address, whose terms are the costly ones.
    last_address: (i64, Option<String>),
}

#[derive(PartialEq, Eq, PartialOrd, Ord, Insertable)]
#[diesel(table_name = terms, treat_none_as_default_value = false)]
struct Posting {
    segment: i64,
    term: Term,
    bucket: i64,
}

impl Postings {
    pub fn add(&mut self, id: Id, event: &Event) {
        let bucket = id.0 >> BUCKET_BITS;
        let mut add =
            |term| _ = self.rows.insert(Posting { segment: bucket >> SEGMENT_BITS, term, bucket });
        [event.owner_id, event.share_id, event.link_id]
            .into_iter()
            .flatten()
            .map(of_id)
            .for_each(&mut add);
        event
            .actor
            .as_deref()
            .map(of_text)
            .into_iter()
            .chain([of_action(event.action)])
            .for_each(&mut add);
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

    pub fn save(self, conn: &mut Conn) -> Result<()> {
        let rows: Vec<Posting> = self.rows.into_iter().collect();
        Ok(upsert_all!(conn, terms::table, rows, [.on_conflict_do_nothing()])?)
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
