// What a table says of the holding institute. It goes into the institute's record once the rows are in.
import type { Remark } from "../../formats/incoming.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { matchingForm } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import { recordById } from "../../store/records.ts";
import { mergeInto } from "./row-plan.ts";
import type { Run } from "./run.ts";

/** A value that a person has entered stays, as in any record. Gives what was not taken, and why. */
export async function describeInstitute(values: Document<"institute">, run: Run): Promise<Remark[]> {
  const { db, writer, places, authorities, source } = run;
  const institute = await recordById(db, places.instituteId);
  if (!institute) return [];
  const notTaken = (cause: string) => [{ field: null, message: `the institute's columns are not taken: ${cause}` }];
  if (source.institute && matchingForm(source.institute) !== matchingForm(labelOf(institute)))
    return notTaken(`they are about "${source.institute}", and the rows went to "${labelOf(institute)}"`);
  await authorities.learn(linksOf("institute", values).map((link) => link.value));
  const { record, remarks } = mergeInto(institute, values, [], run);
  if (record === institute) return remarks;
  try {
    await writer.step([...authorities.unwritten, record]);
    authorities.unwritten.length = 0;
    return remarks;
  } catch (error) {
    if (error instanceof Refusal) return notTaken(error.message);
    throw error;
  }
}
