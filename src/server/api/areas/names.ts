import { keepApart, mergeAs, unmergeAs } from "../../../catalogue/staff/name-merging.ts";
import { describeNames, listDuplicates, listNames } from "../../../catalogue/staff/names.ts";
import { applySuggestion, dismissSuggestion, listSuggestions } from "../../../catalogue/staff/suggestions.ts";
import {
  addTerm,
  installStarters,
  moveTerm,
  schemesFor,
  skosFor,
  termAt,
  termsFor,
} from "../../../catalogue/staff/thesauri.ts";
import { namesApi } from "../../../model/api/names.ts";
import { suggestionsApi } from "../../../model/api/suggestions.ts";
import { thesauriApi } from "../../../model/api/thesauri.ts";
import { type Endpoint, implement } from "../handler.ts";

const syntaxes = {
  turtle: { extension: "ttl", mediaType: "text/turtle; charset=utf-8" },
  rdfxml: { extension: "rdf", mediaType: "application/rdf+xml; charset=utf-8" },
};

export const namesArea: Endpoint[] = [
  ...implement("names", namesApi, {
    list: listNames,
    describe: describeNames,
    duplicates: listDuplicates,
    dismiss: keepApart,
    merge: mergeAs,
    unmerge: unmergeAs,
  }),
  ...implement("thesauri", thesauriApi, {
    schemes: schemesFor,
    terms: termsFor,
    term: termAt,
    add: addTerm,
    move: moveTerm,
    install: installStarters,
    async download(staff, wanted, { request, where }) {
      const { title, open } = await skosFor(staff, { ...wanted, baseUrl: where.absolute(request).base });
      const { extension, mediaType } = syntaxes[wanted.syntax];
      return { name: `${title.slice(0, 100)}.${extension}`, mediaType, open };
    },
  }),
  ...implement("suggestions", suggestionsApi, {
    list: listSuggestions,
    apply: applySuggestion,
    dismiss: dismissSuggestion,
  }),
];
