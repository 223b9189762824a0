// Binds the use cases to one open catalogue, so that a program holds nothing of the store or the index.
import { archive } from "../catalogue/archive/archive.ts";
import { restore } from "../catalogue/archive/restore.ts";
import { openCatalogue as open } from "../catalogue/catalogue.ts";
import { checkCatalogue } from "../catalogue/check/check.ts";
import { fixCatalogue } from "../catalogue/check/fix.ts";
import { exportTo } from "../catalogue/export/export.ts";
import { harvest } from "../catalogue/harvest/harvest.ts";
import { importFiles } from "../catalogue/import/import.ts";
import { asPublic, asStaff } from "../catalogue/read/reader.ts";
import { changesSince, getRecord, historyOf, listBatches } from "../catalogue/read/records.ts";
import { verify } from "../catalogue/verify/verify.ts";
import { createRecord, setApproved, setRemoved, updateRecord } from "../catalogue/write/edit.ts";
import { undoBatch } from "../catalogue/write/undo.ts";
import type { Catalogue, Reader } from "./catalogue.ts";
import type { OpenOptions } from "./options.ts";

const narrowed = <Seen>(reader: Reader<Seen>): Reader<Seen> => ({
  view: (id) => reader.view(id),
  search: (query, page) => reader.search(query, page),
  all: (query) => reader.all(query),
});

/** `where` is a folder, or a postgres:// address. A catalogue that is not there yet is made. */
export async function openCatalogue(where: string, { files }: OpenOptions = {}): Promise<Catalogue> {
  const catalogue = await open(where, { files });
  const servers: { close(): PromiseLike<unknown> }[] = [];
  return {
    public: narrowed(asPublic(catalogue)),
    staff: narrowed(asStaff(catalogue)),
    get: (id) => getRecord(catalogue, id),
    create: (record, options) => createRecord(catalogue, record, options),
    update: (edit, options) => updateRecord(catalogue, edit, options),
    approve: (ids, options) => setApproved(catalogue, ids, true, options),
    withdraw: (ids, options) => setApproved(catalogue, ids, false, options),
    remove: (ids, options) => setRemoved(catalogue, ids, true, options),
    history: (id) => historyOf(catalogue, id),
    changesSince: (change, limit) => changesSince(catalogue, change, limit),
    batches: (limit) => listBatches(catalogue, limit),
    undo: (batch, options) => undoBatch(catalogue, batch, options),
    import: (paths, options) => importFiles(catalogue, paths, options),
    harvest: (url, options) => harvest(catalogue, url, options),
    export: (out, options) => exportTo(catalogue, out, options),
    check: (options) => checkCatalogue(catalogue, options),
    fix: (options) => fixCatalogue(catalogue, options),
    verify: (options) => verify(catalogue, options),
    archive: (folder, options) => archive(catalogue, folder, options),
    restore: (folder, options) => restore(catalogue, folder, options),
    async serve({ port = 8080, host = "127.0.0.1", baseUrl } = {}) {
      const { createServer } = await import("../server/server.ts");
      const server = await createServer(catalogue, { baseUrl });
      servers.push(server);
      return { url: await server.listen({ port, host }) };
    },
    async close() {
      await Promise.all(servers.map((server) => server.close()));
      await catalogue.close();
    },
  };
}
