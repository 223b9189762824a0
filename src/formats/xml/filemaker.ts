// FileMaker's FMPXMLRESULT names its fields once, and gives each row's values by position.

import type { TextFile } from "../common/text-file.ts";
import { addField, type Fields } from "../table/read/records/fields.ts";
import { tableFromRecords } from "../table/read/records/table.ts";
import { readXml } from "./read.ts";
import { childElements, childOf, rawText } from "./read-node.ts";

export function openFileMakerXml(file: TextFile) {
  async function* records() {
    for await (const { node, ancestors } of readXml(file, ({ name }) => name === "ROW")) {
      if (node.name !== "ROW") continue;
      const declared = childElements(childOf(ancestors[0], "METADATA"), "FIELD");
      const fields: Fields = new Map();
      for (const [index, column] of childElements(node, "COL").entries()) {
        const name = declared[index]?.attributes.NAME ?? `Field ${index + 1}`;
        addField(fields, name, ...childElements(column, "DATA").map(rawText));
      }
      yield fields;
    }
  }
  return tableFromRecords({
    source: file.name,
    records,
    notes: () => (file.note ? [file.note] : []),
    system: "FileMaker",
  });
}
