// The uploader's words, which the page brings in its own language.

const language = document.documentElement.lang;
/** @type {Record<string, string>} */
const words = JSON.parse(document.querySelector("[data-words]")?.getAttribute("data-words") ?? "{}");

/**
 * @param {string} id
 * @param {Record<string, string | number>} [values]
 */
export const translate = (id, values = {}) => words[id].replace(/\{\$(\w+)\}/g, (_, name) => String(values[name]));

/** @param {number} count */
export function files(count) {
  const form = new Intl.PluralRules(language).select(count) === "one" ? "one" : "other";
  return translate(`files-${form}`, { number: count.toLocaleString(language) });
}

/** @param {number} bytes */
export function size(bytes) {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 4);
  const unit = bytes === 1 ? "B" : translate("units").split(" ")[power];
  return `${(Math.floor((bytes / 1024 ** power) * 10) / 10).toLocaleString(language)} ${unit}`;
}

/** @param {number} share */
export const percent = (share) => (Math.floor(share * 100) / 100).toLocaleString(language, { style: "percent" });

/** @param {number} seconds */
export function span(seconds) {
  const [unit, length] = seconds < 90 ? ["second", 1] : seconds < 5400 ? ["minute", 60] : ["hour", 3600];
  return Math.ceil(seconds / length).toLocaleString(language, { style: "unit", unit });
}
