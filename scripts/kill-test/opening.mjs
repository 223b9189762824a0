import { Catalogue } from "../../dist/catalogue/catalogue.js";
import { migrations } from "../../dist/store/migrations.js";
import { openStore } from "../../dist/store/store.js";
import { placeOf } from "./places.mjs";

/** A writer thread could not open a catalogue with `extraMigrations`, so it is not used then. */
export async function openIn(folder, extraMigrations = []) {
  const { where, files } = await placeOf(folder);
  const store = await openStore(where, [...migrations, ...extraMigrations], { files });
  return new Catalogue(store.folder, store, () => new Date(), extraMigrations.length === 0);
}
