import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "tests/.venv/"] },
  js.configs.recommended,
  { files: ["static/**"], languageOptions: { globals: globals.browser } },
  // Browser tests run in Node.js and send functions into the page.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
