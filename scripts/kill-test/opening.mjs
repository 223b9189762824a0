import { join } from "node:path";
import { Catalogue } from "../../dist/catalogue/catalogue.js";
import { migrations } from "../../dist/store/migrations.js";
import { openStore } from "../../dist/store/store.js";

export const catalogueIn = (folder) => join(folder, "catalogue");

/** `later` are migrations beyond the product's own. */
export async function openIn(folder, later = []) {
  const store = await openStore(catalogueIn(folder), [...migrations, ...later]);
  return new Catalogue(store.folder, store, () => new Date());
}
