// Remembers unfinished uploads across reloads, by the last segment of their URL. Two files can
// agree in name, size and date and still differ, so the caller has to compare the content too.

/** @type {Set<string>} The ids of the uploads that this page is writing to. */
const inUse = new Set();

export class UnfinishedUploads {
  #prefix;

  /**
   * @param {string} scope
   * @param {import("./dropped.js").Picked} picked
   */
  constructor(scope, { file, path }) {
    this.#prefix = `upload ${scope} ${file.size} ${file.lastModified} ${path}\n`;
  }

  /** @returns {string[]} The ids of uploads that may be of this file. */
  candidates() {
    const keys = withStorage((storage) => Object.keys(storage)) ?? [];
    const uploadIds = keys.filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
    return uploadIds.filter((uploadId) => !inUse.has(uploadId));
  }

  /** @param {string} uploadId */
  begin(uploadId) {
    inUse.add(uploadId);
    withStorage((storage) => storage.setItem(this.#prefix + uploadId, "begun"));
  }

  /**
   * @param {string} uploadId
   * @returns {boolean} False if another file on this page was quicker.
   */
  takeOver(uploadId) {
    if (inUse.has(uploadId)) return false;
    inUse.add(uploadId);
    withStorage((storage) => storage.setItem(this.#prefix + uploadId, "taken up"));
    return true;
  }

  /**
   * Whether only the page that began this upload has written to it.
   * @param {string} uploadId
   * @returns {boolean}
   */
  hasOneWriter(uploadId) {
    return withStorage((storage) => storage.getItem(this.#prefix + uploadId) === "begun") ?? true;
  }

  /** @param {string} uploadId */
  release(uploadId) {
    inUse.delete(uploadId);
  }

  /** @param {string} uploadId */
  forget(uploadId) {
    withStorage((storage) => storage.removeItem(this.#prefix + uploadId));
  }
}

/**
 * Without storage, an upload still resumes while its page is open.
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T | undefined}
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
