import { spawnSync } from "node:child_process";
import { SaxesParser } from "saxes";
import { shared } from "../../support/needs.ts";
import { file, scratch } from "../../support/scratch.ts";

/** Every element of a document, in order. Throws if the document is not well formed. */
export function elementsIn(xml) {
  const [all, open] = [[], []];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", (tag) => {
    const attributes = Object.fromEntries(Object.values(tag.attributes).map(({ name, value }) => [name, value]));
    open.push({ name: tag.name, attributes, text: "" });
    all.push(open.at(-1));
  });
  parser.on("text", (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return all;
}

export const named = (xml, name) => elementsIn(xml).filter((element) => element.name === name);

export const texts = (xml, name) => named(xml, name).map(({ text }) => text);

/** What the official schema has against the documents; "" if all are valid. */
export function schemaFaults(kind, documents) {
  const folder = scratch();
  const paths = documents.map((xml, at) => file(`${at}.xml`, xml, folder));
  const { status, stderr } = spawnSync(shared("schemas", "validate"), [kind, ...paths], { encoding: "utf8" });
  return status === 0 ? "" : `exit ${status}: ${stderr?.replace(/^.* validates\n/gm, "")}`;
}
