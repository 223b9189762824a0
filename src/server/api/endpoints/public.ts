import { publicApi } from "../../../api/public.ts";
import { API_PATH } from "../../../api/route.ts";
import type { PublicReader } from "../../../catalogue/records/read/reader.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound } from "../../../problems/refusal.ts";
import { type Endpoint, implement } from "../handler.ts";
import { buildOpenApi } from "../openapi.ts";

export const publicEndpoints = (reader: PublicReader, endpoints: () => Endpoint[]) =>
  implement("public", publicApi, {
    search(_caller, { offset, limit, facetLimit, facetSearch, adjust, kind = "item", ...rest }) {
      const query = { ...rest, kinds: [kind] };
      const page = { offset, limit, facetLimit, facetSearch };
      return adjust ? reader.searchOrAdjust(query, page) : reader.search(query, page);
    },
    async record(_caller, { id }) {
      const view = await reader.view(id);
      if (!view) throw new NotFound(problem("no-such-record", { id }));
      return view;
    },
    description: async (_caller, _input, { request, urls }) =>
      buildOpenApi(endpoints(), urls.absolute(request).base + API_PATH),
  });
