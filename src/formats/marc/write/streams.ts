import { plainStreamWriter, type StreamWriter } from "../../export-input.ts";
import { elementAt, withinRoot } from "../../xml/write.ts";
import { writeIso2709 } from "../iso2709.ts";
import { marcxmlElement, marcxmlRoot } from "../marcxml.ts";
import { writeMrk } from "../mrk.ts";
import { marcRecord } from "./record.ts";

export const iso2709Writer = plainStreamWriter((view, urls) => writeIso2709(marcRecord(view, urls)).toString());

export const mrkWriter = plainStreamWriter((view, urls) => writeMrk(marcRecord(view, urls)));

export const marcxmlWriter: StreamWriter<string> = {
  part: (view, urls) => elementAt(1, marcxmlElement(marcRecord(view, urls))),
  stream: ({ parts }) => withinRoot("collection", marcxmlRoot, parts()),
};
