// Browsing and rearranging the thesauri, which all institutes share.
import { Readable } from "node:stream";
import { atLeast } from "../../model/accounts/roles.ts";
import type { Twig } from "../../model/api/thesauri.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { conceptTypes } from "../../model/lists/description.ts";
import { schemes as starterNames } from "../../model/lists/schemes.ts";
import { matchingForm } from "../../model/records/lookup.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { memberOf, starterSchemes } from "../../standards/thesauri/starters.ts";
import { recordsBy } from "../../store/records.ts";
import { Reader } from "../read/reader.ts";
import { type SkosExportOptions, skosChunks } from "../thesauri/export.ts";
import { branchOf, lineAbove, type Outline, outlineOf, type Term } from "../thesauri/outline.ts";
import { installStarterThesauri } from "../thesauri/starters.ts";
import { draftOf, withDocument } from "../write/edit.ts";
import { writeAs } from "./authorise.ts";
import { beginsAs } from "./completion.ts";
import { keptByOthers, withoutStaffOnly } from "./keepers.ts";
import { requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

const names = new Map(
  Object.entries({
    ...starterNames,
    "(subject)": "Own subjects",
    "(classification)": "Own classification",
    "(term)": "Other terms",
  }),
);

export async function schemesFor({ catalogue }: Staff) {
  const { schemes } = await outlineOf(catalogue);
  const listed = [...schemes].map(([scheme, { count }]) => ({ scheme, label: names.get(scheme) ?? scheme, count }));
  return listed.sort((a, b) => a.label.localeCompare(b.label, "en"));
}

function termIn({ terms }: Outline, id: string): Term {
  const term = terms.get(id);
  if (!term) throw new NotFound(`There is no term ${id}.`);
  return term;
}

function twigOf(term: Term): Twig {
  const { id, label, scheme, coordinates, narrower } = term;
  const above = lineAbove(term).map((each) => ({ id: each.id, label: each.label }));
  return { id, label, scheme, coordinates, narrower: narrower.length, above };
}

export const termAt = async ({ catalogue }: Staff, { id }: { id: string }) =>
  twigOf(termIn(await outlineOf(catalogue), id));

type Asked = { scheme?: string; broader?: string; text: string; offset: number; limit: number };

export async function termsFor({ catalogue }: Staff, { scheme, broader, text, offset, limit }: Asked) {
  const outline = await outlineOf(catalogue);
  if (!text.trim()) {
    const all = broader ? termIn(outline, broader).narrower : (outline.schemes.get(scheme ?? "")?.tops ?? []);
    return { total: all.length, terms: all.slice(offset, offset + limit).map(twigOf) };
  }
  const matches = beginsAs(text);
  const found = [...outline.terms.values()].flatMap((term) => {
    const name = !scheme || term.scheme === scheme ? term.names.find(matches) : undefined;
    return name ? [{ term, name }] : [];
  });
  const shown = found.sort((a, b) => a.name.length - b.name.length).slice(offset, offset + limit);
  const terms = shown.map(({ term, name }) => ({ ...twigOf(term), matched: name === term.label ? undefined : name }));
  return { total: found.length, terms };
}

/** A new term takes after another of its scheme, or is the first. */
async function markOf(staff: Staff, scheme: string, model: Term | undefined): Promise<Document<"concept">> {
  const [record] = model ? await requireInReach(staff, [model.id]) : [];
  if (record?.kind === "concept") {
    const { type, scheme: its, inSchemes } = record.document;
    return { type, scheme: its, inSchemes };
  }
  const starter = starterSchemes.find((each) => each === scheme);
  const type = conceptTypes.values.find((each) => scheme === `(${each})`);
  return starter ? memberOf(starter) : type ? { type } : { type: "subject", scheme };
}

export async function addTerm(staff: Staff, wanted: { label: string; scheme: string; broader?: string }) {
  const { label, scheme } = wanted;
  const outline = await outlineOf(staff.catalogue);
  const broader = wanted.broader ? termIn(outline, wanted.broader) : undefined;
  const siblings = broader?.narrower ?? outline.schemes.get(scheme)?.tops ?? [];
  const twin = siblings.find((each) => matchingForm(each.label) === matchingForm(label));
  if (twin) throw new Refusal(`"${twin.label}" is there already.`);
  const mark = await markOf(staff, scheme, broader ?? (scheme === "places" ? undefined : siblings[0]));
  const document = { label, ...mark, ...(broader ? { broader: [broader.id] } : { topOf: mark.inSchemes }) };
  const term = draftOf({ kind: "concept", approved: atLeast(staff.user.role, "editor"), document });
  return { id: term.id, batch: await writeAs(staff, { kind: "save", label: `Added ${label}` }, [term]) };
}

export async function moveTerm(staff: Staff, { id, from, to }: { id: string; from?: string; to: string | null }) {
  const outline = await outlineOf(staff.catalogue);
  const term = termIn(outline, id);
  const target = to === null ? undefined : termIn(outline, to);
  if (target && branchOf(term, true).has(target)) {
    throw new Refusal(`"${term.label}" cannot stand below itself or one of its narrower terms.`);
  }
  const [record] = await requireInReach(staff, [id]);
  const was = term.broader.map((each) => each.id);
  const staying = target && from ? was.filter((each) => each !== from) : [];
  const broader = [...new Set([...(target ? [target.id] : []), ...staying])];
  if (broader.join() === was.join()) return { batch: null, count: 0 };
  const moved = withDocument(record, { ...record.document, broader, ...(target && { topOf: undefined }) });
  return { batch: await writeAs(staff, { kind: "save", label: `Moved ${term.label}` }, [moved]), count: 1 };
}

export async function installStarters(staff: Staff) {
  const { batch, created } = await installStarterThesauri(staff.catalogue, undefined, authorOf(staff));
  return { batch: await claim(staff, batch), count: created };
}

export async function skosFor(staff: Staff, options: Pick<SkosExportOptions, "syntax" | "scheme" | "baseUrl">) {
  const { catalogue } = staff;
  const { scheme } = options;
  if (scheme && !(await outlineOf(catalogue)).schemes.has(scheme))
    throw new NotFound(`There is no scheme "${scheme}".`);
  const foreign = await keptByOthers(staff, await recordsBy(catalogue.store.db, "kind", ["concept"]));
  const reader = new Reader(catalogue, "staff", (gate, record) => {
    const view = gate.staffView(record);
    return view && foreign.has(view.id) ? withoutStaffOnly(view) : view;
  });
  return {
    title: scheme ? (names.get(scheme) ?? scheme) : "Thesauri",
    open: () => Readable.from(skosChunks(reader, options)),
  };
}
