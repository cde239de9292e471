//! Turns the values that can be searched for into index keys.

use std::net::IpAddr;

use ipnet::IpNet;
use sha2::{Digest, Sha256};

use crate::audit::Action;
use crate::types::id::Id;

const HASH_BYTES: usize = 6;
/// An address is indexed under its network of each of these prefix lengths, narrowest first.
const V4_PREFIXES: [u8; 4] = [32, 24, 16, 8];
const V6_PREFIXES: [u8; 4] = [128, 64, 48, 32];

/// Two values may have the same key. That only makes a search read a bucket without a match.
pub type IndexKey = i64;

pub fn id_key(id: impl Id) -> IndexKey {
    id.number()
}

pub fn action_key(action: Action) -> IndexKey {
    text_key(action.as_str())
}

/// A negative number whose low bytes are the start of the text's hash.
pub fn text_key(text: &str) -> IndexKey {
    let hash = Sha256::digest(text);
    hash[..HASH_BYTES].iter().fold(-1, |key, byte| (key << 8) | i64::from(*byte))
}

/// The keys of all indexed networks that contain the address.
pub fn address_keys(address: IpAddr) -> impl Iterator<Item = IndexKey> {
    indexed_prefixes(address).into_iter().filter_map(move |prefix| prefix_key(address, prefix))
}

/// The key of the smallest indexed network that contains `network`, or `None` if it is too wide.
pub fn network_key(network: IpNet) -> Option<IndexKey> {
    let prefixes = indexed_prefixes(network.addr());
    let prefix = prefixes.into_iter().find(|prefix| *prefix <= network.prefix_len())?;
    prefix_key(network.addr(), prefix)
}

fn indexed_prefixes(address: IpAddr) -> [u8; 4] {
    if address.is_ipv4() { V4_PREFIXES } else { V6_PREFIXES }
}

fn prefix_key(address: IpAddr, prefix: u8) -> Option<IndexKey> {
    let network = IpNet::new(address, prefix).ok()?.trunc();
    Some(text_key(&network.to_string()))
}
