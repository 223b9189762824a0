import { namesApi } from "../../../api/names.ts";
import { placesApi } from "../../../api/places.ts";
import { suggestionsApi } from "../../../api/suggestions.ts";
import { thesauriApi } from "../../../api/thesauri.ts";
import { describeAuthorities, listAuthorities, listDuplicates } from "../../../catalogue/authorities/staff-list.ts";
import {
  dismissDuplicatesAsStaff,
  mergeAuthoritiesAsStaff,
  undoAuthorityMergeAsStaff,
} from "../../../catalogue/authorities/staff-merge.ts";
import {
  addTerm,
  exportSkosAsStaff,
  getTerm,
  installStartersAsStaff,
  listSchemes,
  listTerms,
  moveTerm,
} from "../../../catalogue/authorities/thesauri/staff.ts";
import { completePlace } from "../../../catalogue/places/complete.ts";
import { countUnlocated, locatePlaces, proposePlaces } from "../../../catalogue/places/review.ts";
import { applySuggestion, dismissSuggestion, listSuggestions } from "../../../catalogue/suggestions/staff.ts";
import { type Endpoint, implement } from "../handler.ts";

const syntaxes = {
  turtle: { extension: "ttl", mediaType: "text/turtle; charset=utf-8" },
  rdfxml: { extension: "rdf", mediaType: "application/rdf+xml; charset=utf-8" },
};

export const authorityEndpoints: Endpoint[] = [
  ...implement("names", namesApi, {
    list: listAuthorities,
    describe: describeAuthorities,
    duplicates: listDuplicates,
    dismiss: dismissDuplicatesAsStaff,
    merge: mergeAuthoritiesAsStaff,
    unmerge: undoAuthorityMergeAsStaff,
  }),
  ...implement("thesauri", thesauriApi, {
    schemes: listSchemes,
    terms: listTerms,
    term: getTerm,
    add: addTerm,
    move: moveTerm,
    install: installStartersAsStaff,
    async download(staff, wanted, { request, urls }) {
      const { title, open } = await exportSkosAsStaff(staff, { ...wanted, baseUrl: urls.absolute(request).base });
      const { extension, mediaType } = syntaxes[wanted.syntax];
      return { name: `${title.slice(0, 100)}.${extension}`, mediaType, open };
    },
  }),
  ...implement("places", placesApi, {
    complete: completePlace,
    unlocated: countUnlocated,
    proposals: proposePlaces,
    locate: locatePlaces,
  }),
  ...implement("suggestions", suggestionsApi, {
    list: listSuggestions,
    apply: applySuggestion,
    dismiss: dismissSuggestion,
  }),
];
