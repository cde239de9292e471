// The checksum that the server keeps of an upload's bytes so far. It works without WebCrypto,
// which plain HTTP lacks.

const BLOCK_SIZE = 4 * 2 ** 20;

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
});

/**
 * @param {Blob} blob
 * @returns {Promise<number>}
 */
export async function crc32(blob) {
  let crc = -1;
  for (let start = 0; start < blob.size; start += BLOCK_SIZE) {
    const bytes = new Uint8Array(await blob.slice(start, start + BLOCK_SIZE).arrayBuffer());
    for (let at = 0; at < bytes.length; at++) crc = TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
