import { Catalogue } from "../../dist/catalogue/catalogue.js";
import { migrations } from "../../dist/store/migrations.js";
import { openStore } from "../../dist/store/store.js";
import { placeOf } from "./places.mjs";

/** `later` are migrations beyond the product's own. A writer thread could not open a catalogue that has them. */
export async function openIn(folder, later = []) {
  const { where, files } = await placeOf(folder);
  const store = await openStore(where, [...migrations, ...later], { files });
  return new Catalogue(store.folder, store, () => new Date(), later.length === 0);
}
