import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { addressesUnder } from "../../formats/addresses.ts";
import { exportFormats } from "../../formats/export-formats.ts";
import { type DescribedKind, describedKinds } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { asPublic, asStaff, type Reader } from "../read/reader.ts";
import type { Query } from "../search/request.ts";
import { collectionsOf, isDescribedView } from "./branches.ts";

export interface ExportOptions {
  format: string;
  /** Only what passes the public gate. */
  public?: boolean;
  /** Default: every collection, grouping and item, in natural order of their codes. */
  query?: Query;
  /** The site's address, for formats that give a record's. */
  baseUrl?: string;
  onProgress?: Progress;
}

type Text = string | AsyncIterable<string>;

/** A file that is there is replaced only by a whole new one. */
async function toFile(path: string, chunks: AsyncIterable<string | Uint8Array>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new Refusal(`${path} is a folder; this format is written as one file.`);
  if (existing && !existing.isFile()) return pipeline(chunks, createWriteStream(path));
  const temporary = `${path}.${randomUUID()}.part`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(chunks, createWriteStream(temporary));
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** A record that was withdrawn since an earlier export to the same folder must not linger there. */
async function toFolder(
  folder: string,
  extension: string,
  documents: AsyncIterable<[id: string, text: Text]> | Iterable<[id: string, text: Text]>,
) {
  await mkdir(folder, { recursive: true });
  const ours = new RegExp(`^fototeca-[0-9a-z]{16}\\.${extension}$`);
  const stale = new Set((await readdir(folder)).filter((name) => ours.test(name)));
  for await (const [id, text] of documents) {
    stale.delete(`fototeca-${id}.${extension}`);
    await writeFile(join(folder, `fototeca-${id}.${extension}`), text);
  }
  for (const name of stale) await rm(join(folder, name));
}

/** Writes to a stream, which is left open, or to a path: a folder where the format has a document for each record. */
export async function exportTo(catalogue: Catalogue, out: string | Writable, options: ExportOptions) {
  const format = exportFormats.get(options.format);
  if (!format)
    throw new Refusal(`There is no format "${options.format}". There are: ${[...exportFormats.keys()].join(", ")}.`);
  const reader: Reader<View> = options.public ? asPublic(catalogue) : asStaff(catalogue);
  const addresses = options.baseUrl ? addressesUnder(options.baseUrl.replace(/\/+$/, "")) : undefined;
  const query: Query = { kinds: describedKinds, sort: "code", ...options.query };
  const { total } = await reader.search(query, { limit: 0, facetLimit: 0 });

  let records = 0;
  async function* views() {
    records = 0;
    for await (const view of reader.all(query)) {
      if (!isDescribedView(view)) continue;
      records++;
      options.onProgress?.({ stage: "Exporting", done: records, total });
      yield view;
    }
  }
  async function* documents(write: (view: View<DescribedKind>) => string): AsyncGenerator<[string, string]> {
    for await (const view of views()) yield [view.id, write(view)];
  }

  const toOne = (chunks: AsyncIterable<string | Uint8Array>) =>
    typeof out === "string" ? toFile(out, chunks) : pipeline(chunks, out, { end: false });

  if ("stream" in format) await toOne(format.stream(views, addresses));
  else if ("tree" in format) {
    const collections = await collectionsOf(views, reader);
    const trees = collections.map((each): [string, AsyncIterable<string>] => [
      each.view.id,
      format.tree(each, addresses),
    ]);
    const [only] = trees;
    if (typeof out === "string" && !out.endsWith(`.${format.extension}`)) await toFolder(out, format.extension, trees);
    else if (only && trees.length === 1) await toOne(only[1]);
    else
      throw new Refusal(
        `${options.format} has one file for each collection, and there are ${trees.length}, so it needs a folder.`,
      );
  } else if (typeof out === "string")
    await toFolder(
      out,
      format.extension,
      documents((view) => format.document(view, addresses)),
    );
  else throw new Refusal(`${options.format} has one file for each record, so it needs a folder.`);
  return { records };
}
