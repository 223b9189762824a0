// Binds the use cases to one open catalogue, so that a program holds nothing of the store or the index.

import { archiveCatalogue } from "../catalogue/archive/archive.ts";
import { startAutoArchive } from "../catalogue/archive/auto-archive.ts";
import { restoreCatalogue } from "../catalogue/archive/restore.ts";
import { openCatalogue as open } from "../catalogue/catalogue.ts";
import { checkCatalogue } from "../catalogue/check/check.ts";
import { fixCatalogue } from "../catalogue/check/fix.ts";
import { eraseRecords, previewErasure } from "../catalogue/erasure/erase.ts";
import { listAllErasures } from "../catalogue/erasure/finish.ts";
import { exportTo } from "../catalogue/export/export.ts";
import { SITE_FORMAT } from "../catalogue/export/site/site-file.ts";
import { harvest } from "../catalogue/import/harvest/harvest.ts";
import { importFiles } from "../catalogue/import/import.ts";
import { readMapping, savingMapping } from "../catalogue/import/read/mapping-file.ts";
import { publicReader, staffReader } from "../catalogue/records/read/reader.ts";
import { changesSince, getHistory, getRecord, listBatches } from "../catalogue/records/read/records.ts";
import { createRecord, setApproved, setRemoved, updateRecord } from "../catalogue/records/write/edit.ts";
import { undoBatch } from "../catalogue/records/write/undo.ts";
import { verifyCatalogue } from "../catalogue/verify/verify.ts";
import type { Catalogue } from "./catalogue.ts";
import { DATE_ORDERS } from "./dates.ts";
import { checkChoice, checkOptions } from "./option-names.ts";
import type { OpenOptions } from "./options.ts";
import { createLibraryReader, toExportQuery } from "./reader.ts";

/** `where` is a folder, or a postgres:// address. A catalogue that is not there yet is made. */
export async function openCatalogue(where: string, openOptions: OpenOptions = {}): Promise<Catalogue> {
  const catalogue = await open(where, { files: checkOptions("openCatalogue", openOptions).files });
  const servers: { close(): PromiseLike<unknown> }[] = [];
  const archivers: { stop(): Promise<void> }[] = [];
  return {
    public: createLibraryReader(publicReader(catalogue), "public"),
    staff: createLibraryReader(staffReader(catalogue), "staff"),
    get: (id) => getRecord(catalogue, id),
    create: async (record, options) => createRecord(catalogue, record, checkOptions("create", options)),
    update: async (edit, options) => updateRecord(catalogue, edit, checkOptions("update", options)),
    approve: async (ids, options) => setApproved(catalogue, ids, true, checkOptions("approve", options)),
    withdraw: async (ids, options) => setApproved(catalogue, ids, false, checkOptions("withdraw", options)),
    remove: async (ids, options) => setRemoved(catalogue, ids, true, checkOptions("remove", options)),
    previewErasure: async (ids, options) =>
      previewErasure(catalogue, { ...checkOptions("previewErasure", options), ids }),
    erase: async (ids, options) => eraseRecords(catalogue, { ...checkOptions("erase", options), ids }),
    erasures: async (options) => listAllErasures(catalogue, checkOptions("erasures", options)),
    history: (id) => getHistory(catalogue, id),
    changesSince: (change, limit) => changesSince(catalogue, change, limit),
    batches: async (limit) =>
      listBatches(catalogue, typeof limit === "object" ? checkOptions("batches", limit).limit : limit),
    undo: async (batch, options) => undoBatch(catalogue, batch, checkOptions("undo", options)),
    async import(paths, given = {}) {
      const { mapping, saveMapping, ...rest } = checkOptions("import", given);
      checkChoice("unit", rest.unit, ["mm", "cm", "in", "m"]);
      checkChoice("dateOrder", rest.dateOrder, DATE_ORDERS);
      const options = { ...rest, mapping: typeof mapping === "string" ? await readMapping(mapping) : mapping };
      return savingMapping(catalogue, { path: saveMapping, sources: paths }, () =>
        importFiles(catalogue, paths, options),
      );
    },
    harvest: async (url, options) => harvest(catalogue, url, checkOptions("harvest", options)),
    async export(out, given) {
      const options = { ...checkOptions("export", given), query: toExportQuery(given.query) };
      if (options.format !== SITE_FORMAT) return exportTo(catalogue, out, options);
      const { exportSite } = await import("../site/static/export.ts");
      return exportSite(catalogue, out, { ...options, query: given.query === undefined ? undefined : options.query });
    },
    async *check(options) {
      if (checkOptions("check", options)?.fix) await fixCatalogue(catalogue, options);
      yield* checkCatalogue(catalogue, options);
    },
    fix: async (options) => fixCatalogue(catalogue, checkOptions("fix", options)),
    verify: async (options) => verifyCatalogue(catalogue, checkOptions("verify", options)),
    archive: async (folder, options) => archiveCatalogue(catalogue, folder, checkOptions("archive", options)),
    restore: async (folder, options) => restoreCatalogue(catalogue, folder, checkOptions("restore", options)),
    async serve(given = {}) {
      const { port = 8080, host = "127.0.0.1", archive: folder, noWorker, ...options } = checkOptions("serve", given);
      const { createServer } = await import("../server/server.ts");
      const server = await createServer(catalogue, { worker: !noWorker, ...options });
      servers.push(server);
      const url = await server.listen({ port, host });
      if (folder !== undefined) archivers.push(startAutoArchive(catalogue, folder));
      return { url };
    },
    async close() {
      await Promise.all(servers.map((server) => server.close()));
      await Promise.all(archivers.map((archiver) => archiver.stop()));
      await catalogue.close();
    },
  };
}
