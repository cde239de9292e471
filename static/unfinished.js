// Remembers unfinished uploads across reloads. Files can agree in name, size and date and still
// differ, so what is found here is only a candidate, whose content has to be compared.

/** @type {Set<string>} The tickets that this page is uploading to. */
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

  /** @returns {string[]} The tickets of uploads that may be of this file. */
  candidates() {
    const keys = withStorage((storage) => Object.keys(storage)) ?? [];
    const tickets = keys.filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
    return tickets.filter((ticket) => !inUse.has(ticket));
  }

  /** @param {string} ticket */
  begin(ticket) {
    inUse.add(ticket);
    withStorage((storage) => storage.setItem(this.#prefix + ticket, "begun"));
  }

  /**
   * @param {string} ticket
   * @returns {boolean} False if another file on this page was quicker.
   */
  takeUp(ticket) {
    if (inUse.has(ticket)) return false;
    inUse.add(ticket);
    withStorage((storage) => storage.setItem(this.#prefix + ticket, "taken up"));
    return true;
  }

  /**
   * Whether only the page that began this upload has written to it.
   * @param {string} ticket
   * @returns {boolean}
   */
  hasOneWriter(ticket) {
    return withStorage((storage) => storage.getItem(this.#prefix + ticket) === "begun") ?? true;
  }

  /** @param {string} ticket */
  release(ticket) {
    inUse.delete(ticket);
  }

  /** @param {string} ticket */
  forget(ticket) {
    withStorage((storage) => storage.removeItem(this.#prefix + ticket));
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
