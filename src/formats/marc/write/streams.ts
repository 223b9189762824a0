import type { Addresses } from "../../addresses.ts";
import type { Views } from "../../export-formats.ts";
import { streamed } from "../../xml/element.ts";
import { xmlPieces } from "../../xml/write.ts";
import { writeIso2709 } from "../iso2709.ts";
import { marcxmlElement, marcxmlRoot } from "../marcxml.ts";
import { writeMrk } from "../mrk.ts";
import type { MarcRecord } from "../record.ts";
import { marcRecord } from "./record.ts";

const each = <Written>(write: (record: MarcRecord) => Written) =>
  async function* (views: Views, addresses?: Addresses) {
    for await (const view of views()) yield write(marcRecord(view, addresses));
  };

export const iso2709Chunks = each(writeIso2709);
export const mrkChunks = each(writeMrk);

export const marcxmlChunks = (views: Views, addresses?: Addresses) =>
  xmlPieces(streamed("collection", marcxmlRoot, each(marcxmlElement)(views, addresses)), { indent: true });
