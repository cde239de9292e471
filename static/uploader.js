// Turns a form's file input into an uploader with dropping, progress and cancelling.
import { droppedFiles } from "./dropped.js";
import { SignedOut, SignInWatch } from "./sign_in.js";
import { Refusal, Transfer } from "./tus.js";
import { files, percent, translate, size, span } from "./words.js";

const AT_ONCE = 3;
const ROWS_SHOWN = 20;

/** @typedef {{ transfer: Transfer, row?: HTMLElement, isRunning?: boolean }} Job */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 */
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

export class Uploader {
  /** @type {Job[]} Files that have not arrived yet. */
  #jobs = [];
  /** @type {{ at: number, sent: number }[]} */
  #samples = [];
  #bytesDone = 0;
  #isStarted = false;
  #submitsWhenDone = false;
  #announcedQuarter = -1;
  #status = make("p", { className: "hint" });
  #bar = make("progress", { ariaLabel: translate("progress"), hidden: true });
  #cancelAll = make("button", { type: "button", className: "plain", textContent: translate("cancel-all"), hidden: true });
  #rows = make("ul", { className: "files" });
  #problems = make("div", { role: "alert" });
  #announcer = make("p", { className: "unseen", role: "status" });

  /** @param {HTMLElement} zone */
  constructor(zone) {
    const input = /** @type {HTMLInputElement} */ (zone.querySelector("input"));
    const form = (this.form = /** @type {HTMLFormElement} */ (input.form));
    this.maxSize = Number(zone.dataset.maxSize);
    this.endpoint = form.dataset.tus;
    const signIn = new SignInWatch(form, zone.dataset.signInPage ?? "");
    const forgetDraft = form.dataset.drafts ? () => (this.endpoint = undefined) : undefined;
    this.place = { endpoint: () => this.#findEndpoint(), scope: form.dataset.scope ?? "", signIn, forgetDraft };
    this.panel = make("div", { className: "uploads", hidden: true });
    this.panel.append(signIn.notice, this.#problems, this.#rows, this.#bar, this.#status, this.#cancelAll);
    zone.after(this.panel, this.#announcer);

    const takeInput = () => {
      this.#add([...(input.files ?? [])].map((file) => ({ file, path: file.name })));
      input.value = "";
    };
    input.addEventListener("change", takeInput);
    takeInput();
    // The whole page takes a drop: a near miss would make the browser leave it.
    addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.add("over");
    });
    addEventListener("dragleave", () => zone.classList.remove("over"));
    addEventListener("drop", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.remove("over");
      zone.closest("details")?.setAttribute("open", "");
      droppedFiles(event.dataTransfer).then(
        (picked) => this.#add(picked),
        () => this.#complain(say("unreadable")),
      );
    });
    form.addEventListener("submit", (event) => this.#onSubmit(event));
    this.#cancelAll.addEventListener("click", () => this.#cancel(this.#jobs));
    addEventListener("beforeunload", (event) => this.#isStarted && event.preventDefault());
    setInterval(() => this.#isStarted && this.#draw(), 500);
    zone.dataset.ready = "";
  }

  /** @param {import("./dropped.js").Picked[]} picked */
  #add(picked) {
    if (picked.length === 0) return;
    this.#problems.replaceChildren();
    for (const one of picked) {
      if (one.file.size <= this.maxSize) this.#jobs.push({ transfer: new Transfer(one, this.place) });
      else this.#complain(translate("too-large", { size: size(this.maxSize) }), one.path);
    }
    // A draft is private, so its files can go up while the form is filled in.
    if (this.form.dataset.drafts || this.#isStarted) this.#start();
    this.#draw();
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    const isDraft = Boolean(this.form.dataset.drafts);
    if (isDraft && this.#jobs.length === 0) return;
    event.preventDefault();
    this.#submitsWhenDone = isDraft;
    if (this.#jobs.length > 0) this.#start();
    else if (!this.#problems.hasChildNodes()) this.#complain(translate("none-chosen"));
    this.#draw();
  }

  #start() {
    this.#isStarted = this.#jobs.length > 0;
    for (const job of this.#jobs.slice(0, AT_ONCE)) {
      if (!job.isRunning) this.#run(job);
    }
  }

  /** @param {Job} job */
  async #run(job) {
    job.isRunning = true;
    try {
      await job.transfer.run();
      if (this.#jobs.includes(job)) this.#bytesDone += job.transfer.file.size;
    } catch (error) {
      this.#complain(error instanceof Refusal ? error.message : translate("failed"), job.transfer.path);
    }
    this.#forget([job]);
    if (this.#isStarted) this.#start();
    if (this.#jobs.length === 0) await this.#finish();
  }

  /** @param {Job[]} jobs */
  #cancel(jobs) {
    for (const job of jobs) job.transfer.cancel();
    this.#submitsWhenDone = false;
    this.#forget(jobs);
    this.#draw();
  }

  /** @param {Job[]} jobs */
  #forget(jobs) {
    const gone = new Set(jobs);
    for (const job of gone) job.row?.remove();
    this.#jobs = this.#jobs.filter((job) => !gone.has(job));
  }

  async #finish() {
    [this.#bytesDone, this.#samples, this.#announcedQuarter] = [0, [], -1];
    this.#draw();
    if (this.#submitsWhenDone) {
      this.#submitsWhenDone = false;
      return this.form.requestSubmit();
    }
    // What has arrived is for the server to say, so its page is asked.
    const html = await fetch(this.form.dataset.page ?? "").then((answer) => answer.text(), () => "");
    const fresh = new DOMParser().parseFromString(html, "text/html");
    const ticked = [...document.querySelectorAll("[data-refreshed] :checked")].map((box) => box.id);
    for (const stale of document.querySelectorAll("[data-refreshed]")) stale.replaceWith(fresh.getElementById(stale.id) ?? stale);
    for (const id of ticked) document.getElementById(id)?.setAttribute("checked", "");
    this.#announcer.textContent = document.querySelector("#arrived .notice")?.textContent ?? translate("finished");
  }

  async #findEndpoint() {
    if (this.endpoint) return this.endpoint;
    const body = new URLSearchParams({ csrf: this.place.signIn.csrf, form_key: this.place.scope });
    const headers = { "Tus-Resumable": "1.0.0", "X-CSRF-Token": this.place.signIn.csrf };
    const answer = await fetch(this.form.dataset.drafts ?? "", { method: "POST", body, headers });
    if (answer.status === 401 || answer.status === 403) throw new SignedOut();
    if (answer.status >= 500) throw new Error("the server cannot answer just now");
    if (!answer.ok) throw new Refusal(await answer.text());
    // A reload then finds the draft again.
    history.replaceState(null, "", this.form.dataset.page);
    return (this.endpoint = await answer.text());
  }

  /**
   * @param {string} message
   * @param {string} [path]
   */
  #complain(message, path) {
    this.#submitsWhenDone = false;
    this.panel.hidden = false;
    const line = make("p", { className: "problem" });
    line.append(make("strong", { translate: false, textContent: path ? `${path}: ` : "" }), message);
    this.#problems.append(line);
  }

  #draw() {
    const jobs = this.#jobs;
    for (const job of jobs.slice(0, ROWS_SHOWN)) this.#drawRow(job);
    const total = jobs.reduce((sum, job) => sum + job.transfer.file.size, this.#bytesDone);
    const sent = jobs.reduce((sum, job) => sum + job.transfer.sent, this.#bytesDone);
    const isRunning = this.#isStarted && jobs.length > 0;
    this.panel.hidden = jobs.length === 0 && !this.#problems.hasChildNodes();
    this.#bar.hidden = !isRunning;
    this.#bar.value = sent / (total || 1);
    this.#cancelAll.hidden = jobs.length < 2;
    const count = files(jobs.length);
    if (isRunning) this.#status.textContent = `${translate("to-go", { files: count })} · ${this.#progress(sent, total)}`;
    else this.#status.textContent = jobs.length ? translate("chosen", { files: count, size: size(total) }) : "";
    const quarter = Math.floor(this.#bar.value * 4);
    if (isRunning && quarter > this.#announcedQuarter) {
      this.#announcedQuarter = quarter;
      this.#announcer.textContent = translate("percent-done", { percent: percent(quarter / 4) });
    }
  }

  /**
   * @param {number} sent
   * @param {number} total
   */
  #progress(sent, total) {
    const at = performance.now();
    this.#samples = [...this.#samples.filter((sample) => sample.at > at - 8000), { at, sent }];
    const speed = ((sent - this.#samples[0].sent) * 1000) / (at - this.#samples[0].at);
    const words = [translate("share-of", { part: size(sent), whole: size(total) })];
    if (!this.place.signIn.notice.hidden) return words[0];
    if (this.#jobs.some((job) => job.transfer.isWaiting)) words.push(translate("waiting"));
    else if (speed > 0) words.push(`${size(speed)}/s`, translate("time-left", { span: span((total - sent) / speed) }));
    if (this.#submitsWhenDone) words.push(translate("link-follows"));
    return words.join(" · ");
  }

  /** @param {Job} job */
  #drawRow(job) {
    const { path, file, sent } = job.transfer;
    if (!job.row) {
      const cancel = make("button", { type: "button", className: "plain", textContent: translate("cancel"), ariaLabel: translate("cancel-file", { name: path }) });
      cancel.addEventListener("click", () => this.#cancel([job]));
      job.row = this.#rows.appendChild(make("li"));
      job.row.append(make("span", { translate: false, textContent: path }), make("span", { className: "size" }), cancel);
    }
    job.row.children[1].textContent = job.isRunning ? translate("share-of", { part: percent(sent / (file.size || 1)), whole: size(file.size) }) : size(file.size);
  }
}
