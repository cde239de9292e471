// Conveniences. Every page works without them.
import { copyOnClick } from "./copy.js";

/**
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
const all = (selector) => [...document.querySelectorAll(selector)].filter((e) => e instanceof HTMLElement);

for (const element of all("[data-with-script]")) element.hidden = false;
for (const button of all("[data-copy]")) copyOnClick(button);

for (const button of all("[data-print]")) button.addEventListener("click", () => print());

for (const zone of all("[data-uploader]")) {
  import("./uploader.js").then(({ Uploader }) => new Uploader(zone));
}

for (const select of all("[data-guess-zone]")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (select instanceof HTMLSelectElement && [...select.options].some((option) => option.value === zone)) {
    select.value = zone;
  }
}

// Reloading a page that answers a form would send the form again.
for (const marker of all("[data-reload-to]")) history.replaceState(null, "", marker.dataset.reloadTo);

// A second click would throw away the first answer, which may be the only sight of a new link.
let sentAt = -Infinity;
addEventListener("submit", (event) => {
  if (event.defaultPrevented) return;
  if (event.timeStamp - sentAt < 1500) event.preventDefault();
  else sentAt = event.timeStamp;
});

// Some browsers keep even a no-store page for Back, and its link may have been revoked since.
addEventListener("pageshow", (event) => {
  if (!event.persisted) return;
  document.body.hidden = true;
  location.reload();
});
