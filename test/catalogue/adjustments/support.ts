import { adjustmentsApi } from "../../../src/api/adjustments.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { folderWith } from "../scans/support.ts";

/** Adds short ways to import scans into a staffed catalogue, to adjust one, and to fetch a public address. */
export function withScans(made) {
  const { catalogue, staff, server, as } = made;
  return {
    ...made,
    get: (url, headers) => server.inject({ url, headers }),
    /** Gives `{item, file}` for each name. */
    async loadScans(files) {
      await importFiles(catalogue, [await folderWith(files)], { approve: true, collection: "Harbour views" });
      const { hits } = await staff.search({}, { limit: 100 });
      const images = hits.flatMap(({ id, physicalImages }) => physicalImages.map((image) => ({ item: id, image })));
      return Object.keys(files).map((name) => {
        const { item, image } = images.find((each) => each.image.document.stored?.name === name);
        return { item, file: image.id };
      });
    },
    async adjust(id, adjustments, role = "editor") {
      const { revision } = await staff.view(id);
      return as[role].send(adjustmentsApi.save, { scans: [{ id, revision, adjustments }] });
    },
    adjustmentsOf: async (id) => (await staff.view(id)).document.adjustments,
  };
}
