// A selection's pictures as a ZIP, for a signed-in person.
import { type DownloadRequest, MAX_ZIPPED_PICTURES } from "../../api/downloads.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { filesToZip, type PictureSelection, pictureZip } from "./picture-zip.ts";
import { loadPrepared, savePrepared } from "./prepared.ts";
import { selectedIdsWithContents } from "./selected-ids.ts";

/** Its ids are those of the digital files. */
async function selectPictures(staff: StaffContext, request: DownloadRequest): Promise<PictureSelection> {
  const { size } = request;
  const audience = request.public ? "public" : "staff";
  const ids = await selectedIdsWithContents(staff, request.selection);
  const files = await filesToZip(staff.catalogue, { ids, audience, size });
  if (files.length === 0) throw new Refusal(problem(request.public ? "download-none-public" : "download-no-pictures"));
  if (files.length > MAX_ZIPPED_PICTURES)
    throw new Refusal(problem("download-too-many", { count: files.length, limit: MAX_ZIPPED_PICTURES }));
  return { ids: files.map(({ file }) => file), audience, size };
}

export async function prepareDownload(staff: StaffContext, request: DownloadRequest) {
  const { ids } = await selectPictures(staff, request);
  return { id: await savePrepared(staff, "download", request), count: ids.length };
}

export async function openDownload(staff: StaffContext, id: string, addressOf: (record: string) => string) {
  const pictures = await selectPictures(staff, await loadPrepared(staff, "download", id));
  return {
    name: `pictures-${pictures.size}-${staff.catalogue.today()}.zip`,
    mediaType: "application/zip",
    open: () => pictureZip(staff.catalogue, { ...pictures, addressOf }),
  };
}
