import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import yauzl from "yauzl";

/** The files of a ZIP, as `{name: bytes}` in their order. */
export async function unzipped(zip) {
  const opened = await promisify(yauzl.fromBuffer)(Buffer.isBuffer(zip) ? zip : await buffer(zip), {
    lazyEntries: true,
  });
  const files = {};
  await new Promise((resolve, reject) => {
    opened.on("error", reject).on("end", resolve);
    opened.on("entry", async (entry) => {
      files[entry.fileName] = await buffer(await promisify(opened.openReadStream).call(opened, entry));
      opened.readEntry();
    });
    opened.readEntry();
  });
  return files;
}
