import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { isIso2709, readIso2709 } from "../marc/iso2709.ts";
import { isMarc8Name } from "../marc/marc8.ts";
import { isMrk, openMrkFile, readMrk } from "../marc/mrk.ts";
import { marcSource } from "../marc/read/source.ts";
import { encodingNamed } from "../text/encoding.ts";
import type { RecordReader } from "./reader.ts";
export const marcTextReader: RecordReader = {
  name: "MARC text",
  yields: "records",
  extensions: ["mrk"],
  recognises: (file) => isMrk(file.headText),
  async open(file, options) {
    const text = await openMrkFile(file.bytes);
    return marcSource(text, () => readMrk(text), options);
  },
};

function marcEncoding(stated: string | undefined): string | undefined {
  if (!stated || isMarc8Name(stated)) return stated || undefined;
  const encoding = encodingNamed(stated);
  if (!encoding) throw new Refusal(problem("unknown-marc-encoding", { encoding: stated }));
  return encoding;
}

export const marcBinaryReader: RecordReader = {
  name: "MARC (ISO 2709)",
  yields: "records",
  extensions: ["mrc", "marc"],
  recognises: (file) => file.headText !== "" && isIso2709(file.head.toString("latin1")),
  open({ name, bytes }, options) {
    const encoding = marcEncoding(bytes.encoding);
    return marcSource({ name, omissions: new Map() }, () => readIso2709(bytes.open(), encoding), options);
  },
};
