// Sends one file by tus 1.0.0, and carries on after a lost connection or a server restart.
import { crc32 } from "./crc32.js";
import { SignedOut } from "./sign_in.js";
import { UnfinishedUploads } from "./unfinished.js";
import { translate } from "./words.js";

const MIB = 2 ** 20;
// Common proxies refuse requests from 50 MB up.
const LARGEST_CHUNK = 32 * MIB;
const SMALLEST_CHUNK = MIB / 4;
const STALLED_AFTER_MS = 45_000;
const SIGN_IN_CHECKED_EVERY_MS = 1500;

/**
 * Where a form's files go.
 * @typedef {object} Place
 * @property {() => Promise<string>} endpoint
 * @property {string} scope
 * @property {import("./sign_in.js").SignInWatch} signIn
 * @property {() => void} [forgetDraft] Given if they go to a draft. The next upload then begins a new one.
 */

/** The server's "no", which trying again would not change. */
export class Refusal extends Error {}

export class Transfer {
  sent = 0;
  isWaiting = false;
  #offset = 0;
  #chunk = 4 * MIB;
  #cancelled = false;
  #abort = () => {};
  #ticket = "";
  #unfinished;

  /**
   * @param {import("./dropped.js").Picked} picked
   * @param {Place} place
   */
  constructor(picked, place) {
    this.file = picked.file;
    this.path = picked.path;
    this.place = place;
    this.#unfinished = new UnfinishedUploads(place.scope, picked);
  }

  async run() {
    try {
      await this.#sendAll();
    } finally {
      this.#unfinished.release(this.#ticket);
    }
    this.#unfinished.forget(this.#ticket);
    if (this.#cancelled && this.#ticket) await this.#request("DELETE", this.#ticket).catch(() => {});
  }

  async #sendAll() {
    for (let failures = 0; !this.#cancelled; failures++) {
      try {
        await this.#locate();
        this.isWaiting = false;
        while (this.#offset < this.file.size && !this.#cancelled) {
          await this.#sendChunk();
          failures = 0;
        }
        return;
      } catch (error) {
        if (error instanceof Refusal) throw error;
        await this.#checkReadable();
        this.isWaiting = !this.#cancelled;
        this.#chunk = Math.max(this.#chunk / 2, SMALLEST_CHUNK);
        const isSignedOut = error instanceof SignedOut;
        if (this.isWaiting) await pause(isSignedOut ? SIGN_IN_CHECKED_EVERY_MS : Math.min(500 * 2 ** failures, 8000));
        if (isSignedOut || !this.place.signIn.notice.hidden) await this.place.signIn.renew();
      }
    }
  }

  cancel() {
    this.#cancelled = true;
    this.#abort();
  }

  /** Finds out where to go on: in this transfer's upload, in an earlier one of the file, or in a new one. */
  async #locate() {
    if (this.#ticket) {
      const offset = await this.#offsetIfSameFile(this.#ticket);
      if (offset !== undefined) return this.#goOnAt(offset);
      this.#unfinished.release(this.#ticket);
      this.#ticket = "";
    }
    for (const ticket of this.#unfinished.candidates()) {
      const offset = await this.#offsetIfSameFile(ticket);
      if (offset === undefined || !this.#unfinished.takeUp(ticket)) continue;
      this.#ticket = ticket;
      return this.#goOnAt(offset);
    }
    const name = btoa(String.fromCharCode(...new TextEncoder().encode(this.path)));
    const headers = { "Upload-Length": `${this.file.size}`, "Upload-Metadata": `filename ${name}` };
    const answer = await this.#request("POST", "", this.place.forgetDraft ? { ...headers, "X-For-Draft": "yes" } : headers);
    if (answer.status === 404 && this.place.forgetDraft) {
      this.place.forgetDraft();
      throw new Error("the draft was discarded");
    }
    this.#goOnAt(this.#offsetIn(answer));
    this.#ticket = answer.getResponseHeader("Location")?.split("/").pop() ?? "";
    this.#unfinished.begin(this.#ticket);
  }

  /**
   * @param {string} ticket
   * @returns {Promise<number | undefined>} Nothing if the upload is gone, or holds another file's bytes.
   */
  async #offsetIfSameFile(ticket) {
    const answer = await this.#request("HEAD", ticket);
    if (answer.status === 404) {
      this.#unfinished.forget(ticket);
      return undefined;
    }
    const offset = this.#offsetIn(answer);
    // Comparing reads the file up to there, which a lost connection should not cost.
    const isKnown = ticket === this.#ticket && (offset === this.#offset || this.#unfinished.hasOneWriter(ticket));
    if (isKnown) return offset;
    const checksum = await crc32(this.file.slice(0, offset));
    return answer.getResponseHeader("X-Upload-CRC32") === `${checksum}` ? offset : undefined;
  }

  /** @param {number} offset */
  #goOnAt(offset) {
    this.sent = this.#offset = offset;
  }

  async #sendChunk() {
    const began = performance.now();
    const headers = { "Upload-Offset": `${this.#offset}`, "Content-Type": "application/offset+octet-stream" };
    const answer = await this.#request("PATCH", this.#ticket, headers, this.file.slice(this.#offset, this.#offset + this.#chunk));
    // A proxy's 413 has no tus header, and a smaller chunk may pass it.
    const isProxyLimit = answer.status === 413 && !answer.getResponseHeader("Tus-Resumable") && this.#chunk > SMALLEST_CHUNK;
    if (isProxyLimit) this.largestChunk = this.#chunk / 2;
    if (isProxyLimit || [400, 404, 409].includes(answer.status)) throw new Error("ask again where to go on");
    this.#goOnAt(this.#offsetIn(answer));
    // Chunks of a few seconds lose little when the line drops.
    if (performance.now() - began < 4000) this.#chunk = Math.min(this.#chunk * 2, this.largestChunk ?? LARGEST_CHUNK);
  }

  /**
   * @param {XMLHttpRequest} answer
   * @returns {number}
   */
  #offsetIn(answer) {
    const { status } = answer;
    const offset = answer.getResponseHeader("Upload-Offset");
    if (status < 300 && offset !== null) return Number(offset);
    if (this.place.signIn.csrf && (status === 401 || status === 403) && answer.getResponseHeader("Tus-Resumable")) throw new SignedOut();
    const mayPass = status < 400 || status === 408 || status === 429 || (status >= 500 && status !== 507);
    throw mayPass ? new Error("the server cannot answer just now") : new Refusal(reason(answer));
  }

  /** A file that was changed or removed fails like a lost connection, but for good. */
  async #checkReadable() {
    await this.file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Refusal(translate("changed"));
    });
  }

  /**
   * @param {string} method
   * @param {string} ticket Empty for a new upload.
   * @param {Record<string, string>} [headers]
   * @param {Blob} [body]
   * @returns {Promise<XMLHttpRequest>}
   */
  async #request(method, ticket, headers = {}, body) {
    const endpoint = await this.place.endpoint();
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      let watchdog = 0;
      const stillAlive = () => {
        clearTimeout(watchdog);
        watchdog = setTimeout(() => request.abort(), STALLED_AFTER_MS);
      };
      // Only a chunk is aborted: an upload that is being created must be known to be deleted.
      if (body) this.#abort = () => request.abort();
      request.open(method, ticket ? `${endpoint}/${ticket}` : endpoint);
      for (const [name, value] of Object.entries({ ...headers, "Tus-Resumable": "1.0.0", "X-CSRF-Token": this.place.signIn.csrf })) {
        request.setRequestHeader(name, value);
      }
      request.upload.onprogress = (event) => {
        this.sent = this.#offset + event.loaded;
        stillAlive();
      };
      request.onloadend = () => {
        clearTimeout(watchdog);
        if (request.status) resolve(request);
        else reject(new Error("no answer"));
      };
      stillAlive();
      request.send(body);
    });
  }
}

/** @param {XMLHttpRequest} answer */
function reason(answer) {
  if (answer.status === 410) return translate("gone");
  if (answer.status === 401) return translate("visit-over");
  const isOurs = answer.getResponseHeader("Tus-Resumable") && answer.responseText;
  return isOurs ? answer.responseText : translate("refused", { status: answer.status });
}

/**
 * @param {number} milliseconds
 * @returns {Promise<void>}
 */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
