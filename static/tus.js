// Sends one file by tus 1.0.0, and carries on after a lost connection or a server restart.
import { say } from "./words.js";

const MIB = 2 ** 20;
// Common proxies refuse requests from 50 MB up.
const LARGEST_CHUNK = 32 * MIB;
const SMALLEST_CHUNK = MIB / 4;
const STALLED_AFTER_MS = 45_000;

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

  /**
   * @param {import("./dropped.js").Picked} picked
   * @param {{ endpoint: () => Promise<string>, scope: string, csrf: string }} place
   */
  constructor({ file, path }, place) {
    this.file = file;
    this.path = path;
    this.place = place;
    // Lets the same file go on where it stopped, after the page was reloaded.
    this.memo = `upload ${place.scope} ${file.size} ${file.lastModified} ${path}`;
  }

  async run() {
    this.#ticket = remembered(this.memo);
    for (let failures = 0; !this.#cancelled; failures++) {
      try {
        await this.#locate();
        this.isWaiting = false;
        while (this.#offset < this.file.size && !this.#cancelled) {
          await this.#sendChunk();
          failures = 0;
        }
        break;
      } catch (error) {
        if (error instanceof Refusal) throw error;
        await this.#checkReadable();
        this.isWaiting = !this.#cancelled;
        this.#chunk = Math.max(this.#chunk / 2, SMALLEST_CHUNK);
        if (this.isWaiting) await new Promise((resolve) => setTimeout(resolve, Math.min(500 * 2 ** failures, 8000)));
      }
    }
    remember(this.memo, "");
    if (this.#cancelled && this.#ticket) await this.#request("DELETE", {}).catch(() => {});
  }

  cancel() {
    this.#cancelled = true;
    this.#abort();
  }

  async #locate() {
    if (this.#ticket) {
      const answer = await this.#request("HEAD", {});
      if (answer.status !== 404) return this.#note(answer);
      this.#ticket = "";
    }
    const name = btoa(String.fromCharCode(...new TextEncoder().encode(this.path)));
    const answer = await this.#request("POST", { "Upload-Length": `${this.file.size}`, "Upload-Metadata": `filename ${name}` });
    this.#note(answer);
    this.#ticket = answer.getResponseHeader("Location")?.split("/").pop() ?? "";
    remember(this.memo, this.#ticket);
  }

  async #sendChunk() {
    const began = performance.now();
    const headers = { "Upload-Offset": `${this.#offset}`, "Content-Type": "application/offset+octet-stream" };
    const answer = await this.#request("PATCH", headers, this.file.slice(this.#offset, this.#offset + this.#chunk));
    // A proxy's 413 has no tus header, and a smaller chunk may pass it.
    const isProxyLimit = answer.status === 413 && !answer.getResponseHeader("Tus-Resumable") && this.#chunk > SMALLEST_CHUNK;
    if (isProxyLimit) this.largestChunk = this.#chunk / 2;
    if (isProxyLimit || [400, 404, 409].includes(answer.status)) throw new Error("ask again where to go on");
    this.#note(answer);
    // Chunks of a few seconds lose little when the line drops.
    if (performance.now() - began < 4000) this.#chunk = Math.min(this.#chunk * 2, this.largestChunk ?? LARGEST_CHUNK);
  }

  /** @param {XMLHttpRequest} answer */
  #note(answer) {
    const offset = answer.getResponseHeader("Upload-Offset");
    if (answer.status < 300 && offset !== null) this.sent = this.#offset = Number(offset);
    else if (answer.status >= 400 && answer.status !== 408 && answer.status !== 429 && (answer.status < 500 || answer.status === 507)) {
      throw new Refusal(reason(answer));
    } else throw new Error("the server cannot answer just now");
  }

  /** A file that was changed or removed fails like a lost connection, but for good. */
  async #checkReadable() {
    await this.file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Refusal(say("changed"));
    });
  }

  /**
   * @param {string} method
   * @param {Record<string, string>} headers
   * @param {Blob} [body]
   * @returns {Promise<XMLHttpRequest>}
   */
  async #request(method, headers, body) {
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
      request.open(method, this.#ticket ? `${endpoint}/${this.#ticket}` : endpoint);
      for (const [name, value] of Object.entries({ ...headers, "Tus-Resumable": "1.0.0", "X-CSRF-Token": this.place.csrf })) {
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
  if (answer.status === 410) return say("gone");
  if (answer.status === 401) return say("visit-over");
  const isOurs = answer.getResponseHeader("Tus-Resumable") && answer.responseText;
  return isOurs ? answer.responseText : say("refused", { status: answer.status });
}

/** @param {string} key */
function remembered(key) {
  try {
    return localStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
function remember(key, value) {
  try {
    if (value) localStorage.setItem(key, value);
    else localStorage.removeItem(key);
  } catch {
    // Without storage, an upload still resumes while the page is open.
  }
}
