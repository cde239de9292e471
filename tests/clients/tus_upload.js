// Uploads a file with tus-js-client: node tus_upload.js FILE OPTIONS_AS_JSON [STOP_AFTER_BYTES]
// Prints the upload's URL and the offset after each chunk.
import { readFileSync } from "node:fs";
import { Upload } from "tus-js-client";

const [path, options, stopAfter] = process.argv.slice(2);
const upload = new Upload(readFileSync(path), {
  ...JSON.parse(options),
  chunkSize: 8 * 2 ** 20,
  metadata: { filename: "Übersicht 🤯.mov" },
  onChunkComplete(_, offset) {
    console.log(upload.url, offset);
    if (offset >= Number(stopAfter)) process.exit(0);
  },
  onError(error) {
    throw error;
  },
});
upload.start();
