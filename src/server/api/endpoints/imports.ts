import { Readable } from "node:stream";
import { importsApi } from "../../../api/imports.ts";
import { listColumnTargets } from "../../../catalogue/import/jobs/column-targets.ts";
import { saveImportChoices } from "../../../catalogue/import/jobs/import-jobs.ts";
import { inspectUploads } from "../../../catalogue/import/jobs/inspect-uploads.ts";
import { jobServicesOf } from "../../../catalogue/import/jobs/services.ts";
import { addSessionFile } from "../../../catalogue/import/jobs/session-files.ts";
import {
  createImportSession,
  discardImportSession,
  listImportSessions,
  requireImportSession,
} from "../../../catalogue/import/jobs/sessions.ts";
import { listProfiles } from "../../../catalogue/profiles/profiles.ts";
import { publicReader } from "../../../catalogue/records/read/reader.ts";
import { renderExcerpt } from "../../../site/record/excerpt.tsx";
import { translatorFor } from "../../../site/words/languages.ts";
import { basePageContext } from "../../site/request-context.ts";
import { implement, requestBytes } from "../handler.ts";

export const importEndpoints = implement("imports", importsApi, {
  list: async (staff) => ({
    imports: (await listImportSessions(staff)).map(
      ({ choices: _choices, progress: _progress, outcome: _outcome, ...summary }) => summary,
    ),
    profiles: (await listProfiles(staff.catalogue, staff.user.institute)).map(({ profile: { name, label } }) => ({
      name,
      label: label ?? name,
    })),
  }),
  begin: (staff) => createImportSession(staff),
  get: (staff, { id }) => requireImportSession(staff, id),
  addFile: (staff, input, context) => addSessionFile(staff, input, requestBytes(context)),
  survey: (staff, { id, ...reading }) => inspectUploads(staff, id, reading),
  targets: async (staff, { id, ...where }) =>
    listColumnTargets(staff, { ...(await requireImportSession(staff, id)).choices, ...where }),
  async preview(staff, { id, choices, position }, { request, urls }) {
    const { view, ...preview } = await jobServicesOf(staff.catalogue).previews.preview(staff, id, choices, position);
    const page = basePageContext({ reader: publicReader(staff.catalogue), urls }, request);
    // The workbench is in English, whatever the browser prefers.
    return { ...preview, html: view && renderExcerpt(view, { ...page, ...translatorFor("en") }) };
  },
  async thumbnail(staff, { id, name }) {
    const jpeg = await jobServicesOf(staff.catalogue).previews.thumbnail(staff, id, name);
    return { mediaType: "image/jpeg", open: () => Readable.from([jpeg]) };
  },
  choose: (staff, { id, choices }) => saveImportChoices(staff, id, choices),
  start: (staff, input) => jobServicesOf(staff.catalogue).imports.start(staff, input),
  discard: (staff, { id }) => discardImportSession(staff, id),
});
