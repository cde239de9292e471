//! How event ids map to the rows of `audit_terms`.
//!
//! | Unit    | Size          | Purpose                                                        |
//! |---------|---------------|----------------------------------------------------------------|
//! | bucket  | 256 event ids | The smallest range that the index can point to                 |
//! | block   | 64 buckets    | One row per index key, with a bitmap of one bit per bucket     |
//! | segment | 16 blocks     | First in the primary key, to keep rows of similar age together |
//!
//! So writes stay within the newest segment, and pruning deletes the oldest ones. A row is
//! `(segment, term, block, buckets)`, where `term` is the index key and `buckets` is the bitmap.
//! For example, event 20,000 is in bucket 78, which is bit 14 of block 1, in segment 0.

const IDS_PER_BUCKET_LOG2: u32 = 8;
const BUCKETS_PER_BLOCK_LOG2: u32 = 6;
const BUCKETS_PER_SEGMENT_LOG2: u32 = 10;
const BUCKETS_PER_BLOCK: i64 = 1 << BUCKETS_PER_BLOCK_LOG2;

/// A set of buckets within one block. The lowest bit is the block's first bucket.
pub type Bitmap = i64;

pub fn bucket_of(event_id: i64) -> i64 {
    event_id >> IDS_PER_BUCKET_LOG2
}

pub fn first_id_in(bucket: i64) -> i64 {
    bucket << IDS_PER_BUCKET_LOG2
}

pub fn last_id_in(bucket: i64) -> i64 {
    first_id_in(bucket + 1) - 1
}

pub fn block_of(bucket: i64) -> i64 {
    bucket >> BUCKETS_PER_BLOCK_LOG2
}

/// The bucket's bit in the bitmap of its block.
pub fn bit_of(bucket: i64) -> Bitmap {
    1 << (bucket % BUCKETS_PER_BLOCK)
}

/// The buckets whose bits are set, in ascending order.
pub fn buckets_in(block: i64, bitmap: Bitmap) -> impl DoubleEndedIterator<Item = i64> {
    let set_bits = (0..BUCKETS_PER_BLOCK).filter(move |bit| (bitmap >> bit) & 1 == 1);
    set_bits.map(move |bit| (block << BUCKETS_PER_BLOCK_LOG2) + bit)
}

pub fn segment_of_bucket(bucket: i64) -> i64 {
    bucket >> BUCKETS_PER_SEGMENT_LOG2
}

pub fn segment_of_block(block: i64) -> i64 {
    block >> (BUCKETS_PER_SEGMENT_LOG2 - BUCKETS_PER_BLOCK_LOG2)
}

pub fn first_bucket_in(segment: i64) -> i64 {
    segment << BUCKETS_PER_SEGMENT_LOG2
}
