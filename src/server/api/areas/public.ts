import type { PublicReader } from "../../../catalogue/read/reader.ts";
import { publicApi } from "../../../model/api/public.ts";
import { API_PATH } from "../../../model/api/route.ts";
import { NotFound } from "../../../model/refusal.ts";
import { type Endpoint, implement } from "../handler.ts";
import { openApi } from "../openapi.ts";

export const publicArea = (reader: PublicReader, endpoints: () => Endpoint[]) =>
  implement("public", publicApi, {
    search: (_nobody, { offset, limit, facetLimit, kind = "item", ...query }) =>
      reader.search({ ...query, kinds: [kind] }, { offset, limit, facetLimit }),
    async record(_nobody, { id }) {
      const view = await reader.view(id);
      if (!view) throw new NotFound(`There is no record ${id}.`);
      return view;
    },
    description: async (_nobody, _input, { request, where }) =>
      openApi(endpoints(), where.absolute(request).base + API_PATH),
  });
