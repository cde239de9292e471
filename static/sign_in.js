// Lets an owner's upload wait while they are signed out, and go on when they are back.
import { translate } from "./messages.js";

/** The server wants a sign-in, or the CSRF value of a newer one. */
export class SignedOutError extends Error {}

export class SignInWatch {
  notice = Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", hidden: true });
  #form;

  /**
   * @param {HTMLFormElement} form
   * @param {string} signInPage
   */
  constructor(form, signInPage) {
    this.#form = form;
    const link = Object.assign(document.createElement("a"), { href: signInPage, target: "_blank", textContent: translate("sign-in") });
    this.notice.append(translate("signed-out"), " ", link);
  }

  /** @returns {string} Empty on a recipient's page. */
  get csrf() {
    return this.#form.csrf?.value ?? "";
  }

  /** If the same account has signed in again, takes over its new CSRF value. Otherwise shows the notice. */
  async renew() {
    const page = fetch(this.#form.dataset.page ?? "", { redirect: "manual" }).then((response) => response.text());
    const fresh = new DOMParser().parseFromString(await page.catch(() => ""), "text/html");
    const csrf = fresh.querySelector("[name=csrf]")?.getAttribute("value") ?? "";
    const isBack = accountIdIn(csrf) === accountIdIn(this.csrf);
    this.notice.hidden = isBack;
    if (isBack) document.querySelectorAll("[name=csrf]").forEach((field) => field.setAttribute("value", csrf));
  }
}

/**
 * A CSRF value begins with its account's id.
 * @param {string} csrf
 * @returns {string}
 */
const accountIdIn = (csrf) => csrf.slice(0, 16);
