import { buffer, text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { fromBuffer } from "yauzl";
import { exportDownload } from "../../../src/catalogue/export/download.ts";
import { exportFormats } from "../../../src/formats/export-formats.ts";
import { baseUrl, linkedSample } from "../../formats/linked-support.ts";

const { catalogue, item, slide } = await linkedSample();

const namesIn = (bytes) =>
  new Promise((resolve, reject) =>
    fromBuffer(bytes, (error, zip) => {
      const names = [];
      if (error) return reject(error);
      zip.on("entry", ({ fileName }) => names.push(fileName)).on("end", () => resolve(names));
    }),
  );

test.each([...exportFormats.keys()])("%s comes as one file", async (format) => {
  const { fileName, stream } = await exportDownload(catalogue, { format, baseUrl });
  expect(fileName).toMatch(new RegExp(`^fototeca-${format}-2030-06-01\\.\\w+$`));
  expect((await buffer(stream)).length).toBeGreaterThan(200);
});

test("a document for each record makes a ZIP, in the order of the ids", async () => {
  const { mediaType, stream } = await exportDownload(catalogue, { format: "lido", ids: [slide, "none", item, slide] });
  expect([mediaType, await namesIn(await buffer(stream))]).toEqual([
    "application/zip",
    [slide, item].map((id) => `fototeca-${id}.xml`),
  ]);
});

test("no ids means no records, not all", async () => {
  expect(await text((await exportDownload(catalogue, { format: "jsonl", ids: [] })).stream)).toBe("");
});

test("a failure part of the way breaks the stream, so that half a ZIP is not taken for a whole one", async () => {
  const onProgress = ({ done }) => {
    if (done === 3) throw new Error("broken");
  };
  await expect(buffer((await exportDownload(catalogue, { format: "lido", onProgress })).stream)).rejects.toThrow(
    "broken",
  );
});
