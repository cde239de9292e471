// Reads the files and folders that were dropped on the page.

/** @typedef {{ file: File, path: string }} Picked */

/**
 * The files of a drop, with those inside folders under their paths.
 * @param {DataTransfer} transfer
 * @returns {Promise<Picked[]>}
 */
export async function droppedFiles(transfer) {
  // The browser empties `transfer.items` at the first await, so all are read before it.
  const items = [...transfer.items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  /** @type {Picked[]} */
  const picked = [];
  for (const item of items) {
    if (item instanceof File) picked.push({ file: item, path: item.name });
    else if (item) await walk(item, picked);
  }
  return picked;
}

/**
 * @param {FileSystemEntry} entry
 * @param {Picked[]} picked
 */
async function walk(entry, picked) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    picked.push({ file, path: entry.fullPath.slice(1) });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  // A folder is read in batches, until one is empty.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await walk(child, picked);
  }
}
