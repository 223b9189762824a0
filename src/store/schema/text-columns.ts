import type { CreateTableBuilder } from "kysely";
import { required } from "./required.ts";

type Table = CreateTableBuilder<string, string>;

export const requiredTexts =
  (...names: string[]) =>
  (table: Table): Table =>
    names.reduce((built, name) => built.addColumn(name, "text", required), table);

export const optionalTexts =
  (...names: string[]) =>
  (table: Table): Table =>
    names.reduce((built, name) => built.addColumn(name, "text"), table);
