// What a table says of the holding institute. It goes into the institute's record once the rows are in.
import type { FieldProblem } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { linksOf } from "../../../model/elements/walk.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { recordById } from "../../../store/records.ts";
import { mergeSlotsIntoRecord } from "../plan/row-plan.ts";
import type { SourceContext } from "../source-context.ts";

/** A value that a person has entered stays, as in any record. Gives what was not taken, and why. */
export async function describeInstitute(values: Document<"institute">, run: SourceContext): Promise<FieldProblem[]> {
  const { db, writer, containers, authorities, source } = run;
  const institute = await recordById(db, containers.instituteId);
  if (!institute) return [];
  const notTaken = (cause: string) => [{ field: null, message: `the institute's columns are not taken: ${cause}` }];
  if (source.institute && normaliseForMatching(source.institute) !== normaliseForMatching(labelOf(institute)))
    return notTaken(`they are about "${source.institute}", and the rows went to "${labelOf(institute)}"`);
  await authorities.preload(linksOf("institute", values).map((link) => link.value));
  const { record, remarks } = mergeSlotsIntoRecord(institute, values, [], run);
  if (record === institute) return remarks;
  try {
    await writer.writeStep([...authorities.pending, record]);
    authorities.pending.length = 0;
    return remarks;
  } catch (error) {
    if (error instanceof Refusal) return notTaken(error.message);
    throw error;
  }
}
