// A IIIF document as a table, so that its metadata labels mean what a table's headers mean.

import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { TextFile } from "../common/text-file.ts";
import { ruleOfLanguageColumn } from "../table/language-columns.ts";
import { proposeColumns } from "../table/proposal/propose.ts";
import type { Table, TableOptions, TableRow } from "../table/read/table.ts";
import { LinkedDocuments } from "./follow.ts";
import type { IiifResource } from "./read.ts";
import { type Cells, IIIF_TARGETS, IiifRow, type LabelsInUse } from "./read-cells.ts";

const MAX_LABELS = 2000;
const SAMPLES = 200;

type Resources = () => AsyncIterable<IiifResource>;

/** The first pass: how many rows there are, and what their labels are taken for. */
async function surveyLabels(resources: Resources, file: string, options: TableOptions) {
  const samples: Cells = new Map();
  let rowCount = 0;
  for await (const resource of resources()) {
    rowCount++;
    for (const [header, texts] of new IiifRow(resource, options).cells) {
      const known = samples.get(header) ?? [];
      if (known.length < SAMPLES && !(header in IIIF_TARGETS)) samples.set(header, [...known, texts.join("\n")]);
    }
    if (samples.size > MAX_LABELS) throw new Refusal(problem("iiif-too-many-labels", { file, limit: MAX_LABELS }));
  }
  const { columns } = proposeColumns([...samples].map(([header, texts]) => ({ header, samples: texts })));
  const labelFor = (target: string) =>
    columns.find(({ outcome, suggested }) => outcome === "sure" && suggested?.to === target)?.header;
  const labels: LabelsInUse = {
    title: labelFor("title"),
    description: labelFor("description"),
    "reference code": labelFor("reference code"),
  };
  return { labels, rowCount };
}

export async function iiifTable(file: TextFile, options: TableOptions): Promise<Table> {
  const documents = await LinkedDocuments.open(file, options.fetchDocument);
  const described = () => documents.described();
  const { labels, rowCount } = await surveyLabels(described, file.name, options);
  if (rowCount === 0) throw new Refusal(problem("iiif-without-manifest", { file: file.name }));
  const cellsOf = (resource: IiifResource) => new IiifRow(resource, options).addProperties(labels, rowCount === 1);
  const used = new Set<string>();
  for await (const resource of described()) for (const header of cellsOf(resource).keys()) used.add(header);
  const headers = [...used];

  async function* rows(): AsyncGenerator<TableRow> {
    let number = 0;
    for await (const resource of described()) {
      const cells = cellsOf(resource);
      yield { number: ++number, cells: headers.map((header) => cells.get(header)?.join("\n") ?? "") };
    }
  }
  const notes = [file.note ?? [], documents.notes].flat();
  // The labels that took in a label or a summary must keep the meaning that they were chosen for.
  const joined = Object.entries(labels).flatMap(([target, header]): [string, string][] =>
    header ? [[header, target]] : [],
  );
  const declaredTargets = new Map([...Object.entries(IIIF_TARGETS), ...joined].filter(([header]) => used.has(header)));
  for (const header of headers) {
    const rule = ruleOfLanguageColumn(header);
    if (rule) declaredTargets.set(header, rule.to);
  }
  return { source: file.name, headers, notes, rows, rowCount, declaredTargets };
}
