// Browsing and rearranging the thesauri, which all institutes share.
import { Readable } from "node:stream";
import type { TermNode } from "../../../api/thesauri.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { conceptTypes } from "../../../model/lists/description.ts";
import { schemes as starterNames } from "../../../model/lists/schemes.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound, Refusal } from "../../../problems/refusal.ts";
import { schemeMembership, starterSchemes } from "../../../standards/thesauri/starters.ts";
import { recordsBy } from "../../../store/records.ts";
import { requireReadable } from "../../access/read-access.ts";
import { findForeignRecords, withoutStaffOnly } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { importingAs, writeAsStaff } from "../../access/staff-writes.ts";
import { Reader } from "../../records/read/reader.ts";
import { prefixMatcher } from "../../records/staff/completion.ts";
import { buildRecord, withDocument } from "../../records/write/edit.ts";
import { type SkosExportOptions, skosChunks } from "./export.ts";
import { installStarterThesauri } from "./starters.ts";
import { broaderPath, getThesaurusTree, subtreeOf, type ThesaurusNode, type ThesaurusTree } from "./tree.ts";

const names = new Map(
  Object.entries({
    ...starterNames,
    "(subject)": "Own subjects",
    "(classification)": "Own classification",
    "(term)": "Other terms",
  }),
);

export async function listSchemes({ catalogue }: StaffContext) {
  const { schemes } = await getThesaurusTree(catalogue);
  const listed = [...schemes].map(([scheme, { count }]) => ({ scheme, label: names.get(scheme) ?? scheme, count }));
  return listed.sort((a, b) => a.label.localeCompare(b.label, "en"));
}

function requireTerm({ terms }: ThesaurusTree, id: string): ThesaurusNode {
  const term = terms.get(id);
  if (!term) throw new NotFound(problem("no-such-term", { id }));
  return term;
}

function toTermSummary(term: ThesaurusNode): TermNode {
  const { id, label, scheme, coordinates, narrower } = term;
  const above = broaderPath(term).map((each) => ({ id: each.id, label: each.label }));
  return { id, label, scheme, coordinates, narrower: narrower.length, above };
}

export const getTerm = async ({ catalogue }: StaffContext, { id }: { id: string }) =>
  toTermSummary(requireTerm(await getThesaurusTree(catalogue), id));

type TermQuery = { scheme?: string; broader?: string; text: string; offset: number; limit: number };

export async function listTerms({ catalogue }: StaffContext, { scheme, broader, text, offset, limit }: TermQuery) {
  const tree = await getThesaurusTree(catalogue);
  if (!text.trim()) {
    const all = broader ? requireTerm(tree, broader).narrower : (tree.schemes.get(scheme ?? "")?.tops ?? []);
    return { total: all.length, terms: all.slice(offset, offset + limit).map(toTermSummary) };
  }
  const matches = prefixMatcher(text);
  const found = [...tree.terms.values()].flatMap((term) => {
    const name = !scheme || term.scheme === scheme ? term.names.find(matches) : undefined;
    return name ? [{ term, name }] : [];
  });
  const shown = found.sort((a, b) => a.name.length - b.name.length).slice(offset, offset + limit);
  const terms = shown.map(({ term, name }) => ({
    ...toTermSummary(term),
    matched: name === term.label ? undefined : name,
  }));
  return { total: found.length, terms };
}

/** A new term copies its scheme from `model`, an existing term. Without one, the scheme's key decides. */
async function schemeFieldsFor(
  staff: StaffContext,
  scheme: string,
  model: ThesaurusNode | undefined,
): Promise<Document<"concept">> {
  const [record] = model ? await requireReadable(staff, [model.id]) : [];
  if (record?.kind === "concept") {
    const { type, scheme: its, inSchemes } = record.document;
    return { type, scheme: its, inSchemes };
  }
  const starter = starterSchemes.find((each) => each === scheme);
  const type = conceptTypes.values.find((each) => scheme === `(${each})`);
  if (starter) return schemeMembership(starter);
  return type ? { type } : { type: "subject", scheme };
}

export async function addTerm(staff: StaffContext, wanted: { label: string; scheme: string; broader?: string }) {
  const { label, scheme } = wanted;
  const tree = await getThesaurusTree(staff.catalogue);
  const broader = wanted.broader ? requireTerm(tree, wanted.broader) : undefined;
  const siblings = broader?.narrower ?? tree.schemes.get(scheme)?.tops ?? [];
  const duplicate = siblings.find((each) => normaliseForMatching(each.label) === normaliseForMatching(label));
  if (duplicate) throw new Refusal(problem("term-exists", { label: duplicate.label }));
  const schemeFields = await schemeFieldsFor(staff, scheme, broader ?? (scheme === "places" ? undefined : siblings[0]));
  const document = {
    label,
    ...schemeFields,
    ...(broader ? { broader: [broader.id] } : { topOf: schemeFields.inSchemes }),
  };
  const term = buildRecord({ kind: "concept", approved: hasRoleAtLeast(staff.user.role, "editor"), document });
  return { id: term.id, batch: await writeAsStaff(staff, { kind: "save", label: `Added ${label}` }, [term]) };
}

export async function moveTerm(
  staff: StaffContext,
  { id, from, to }: { id: string; from?: string; to: string | null },
) {
  const tree = await getThesaurusTree(staff.catalogue);
  const term = requireTerm(tree, id);
  const target = to === null ? undefined : requireTerm(tree, to);
  if (target && subtreeOf(term, true).has(target)) {
    throw new Refusal(problem("term-cycle", { label: term.label }));
  }
  const [record] = await requireReadable(staff, [id]);
  const was = term.broader.map((each) => each.id);
  const staying = target && from ? was.filter((each) => each !== from) : [];
  const broader = [...new Set([...(target ? [target.id] : []), ...staying])];
  if (broader.join() === was.join()) return { batch: null, count: 0 };
  const moved = withDocument(record, { ...record.document, broader, ...(target && { topOf: undefined }) });
  return { batch: await writeAsStaff(staff, { kind: "save", label: `Moved ${term.label}` }, [moved]), count: 1 };
}

export async function installStartersAsStaff(staff: StaffContext) {
  const { batch, created } = await installStarterThesauri(importingAs(staff));
  return { batch, count: created };
}

export async function exportSkosAsStaff(
  staff: StaffContext,
  options: Pick<SkosExportOptions, "syntax" | "scheme" | "baseUrl">,
) {
  const { catalogue } = staff;
  const { scheme } = options;
  if (scheme && !(await getThesaurusTree(catalogue)).schemes.has(scheme))
    throw new NotFound(problem("no-such-scheme", { scheme }));
  const foreign = await findForeignRecords(staff, await recordsBy(catalogue.store.db, "kind", ["concept"]));
  const reader = new Reader(catalogue, "staff", (gate, record) => {
    const view = gate.staffView(record);
    return view && foreign.has(view.id) ? withoutStaffOnly(view) : view;
  });
  return {
    title: scheme ? (names.get(scheme) ?? scheme) : "Thesauri",
    open: () => Readable.from(skosChunks(reader, options)),
  };
}
