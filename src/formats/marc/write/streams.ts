import type { ViewStream } from "../../export-input.ts";
import type { SiteUrls } from "../../site-urls.ts";
import { streamedElement } from "../../xml/element.ts";
import { xmlChunks } from "../../xml/write.ts";
import { writeIso2709 } from "../iso2709.ts";
import { marcxmlElement, marcxmlRoot } from "../marcxml.ts";
import { writeMrk } from "../mrk.ts";
import type { MarcRecord } from "../record.ts";
import { marcRecord } from "./record.ts";

const streamWith = <Written>(write: (record: MarcRecord) => Written) =>
  async function* (views: ViewStream, urls?: SiteUrls) {
    for await (const view of views()) yield write(marcRecord(view, urls));
  };

export const iso2709Chunks = streamWith(writeIso2709);
export const mrkChunks = streamWith(writeMrk);

export const marcxmlChunks = (views: ViewStream, urls?: SiteUrls) =>
  xmlChunks(streamedElement("collection", marcxmlRoot, streamWith(marcxmlElement)(views, urls)), { indent: true });
