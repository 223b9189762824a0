import { isOmekaXml, openOmekaXml } from "../omeka/classic.ts";
import { isOmekaClassicJson, openOmekaClassicJson } from "../omeka/classic-json.ts";
import { isOmekaS, openOmekaS } from "../omeka/omeka-s.ts";
import type { TableReader } from "./reader.ts";

export const omekaClassicReader: TableReader = {
  name: "Omeka XML",
  yields: "table",
  extensions: ["xml"],
  isXml: true,
  async recognises(file) {
    const root = await file.xmlRoot();
    return root !== undefined && isOmekaXml(root);
  },
  open: async (file) => openOmekaXml(await file.text()),
};

export const omekaClassicJsonReader: TableReader = {
  name: "Omeka Classic's JSON",
  yields: "table",
  extensions: ["json"],
  recognises: async (file) => isOmekaClassicJson(await file.jsonStart()),
  open: async (file) => openOmekaClassicJson(await file.text()),
};

export const omekaSReader: TableReader = {
  name: "Omeka S",
  yields: "table",
  extensions: ["json", "jsonld"],
  recognises: async (file) => isOmekaS(await file.jsonStart()),
  open: async (file) => openOmekaS(await file.text()),
};
