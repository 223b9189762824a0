import { addAliasesFromHistory } from "./aliases.ts";
import { engineOf } from "./engine.ts";
import { createAccountTables } from "./schema/accounts.ts";
import { createAliasTable } from "./schema/aliases.ts";
import { markFilledFields } from "./schema/filled-fields.ts";
import { addFilterTerms } from "./schema/filter-terms.ts";
import { createMailTables } from "./schema/mail.ts";
import { fileNamesBySurname } from "./schema/name-sort-keys.ts";
import { unlistPictureAddresses } from "./schema/picture-addresses.ts";
import { createRecordTables } from "./schema/records.ts";
import { createRegistrationTable } from "./schema/registrations.ts";
import { createRequestTables } from "./schema/requests.ts";
import { createScanTables } from "./schema/scans.ts";
import { addSuggestedRegions } from "./schema/suggested-regions.ts";
import { createSuggestionTables } from "./schema/suggestions.ts";
import { createTaskTables } from "./schema/tasks.ts";
import type { Db } from "./tables.ts";

/** Takes a catalogue from one format version to the next. A released migration is never changed. */
export type Migration = (db: Db) => Promise<void>;

async function firstFormat(db: Db): Promise<void> {
  await createRecordTables(db);
  await createAccountTables(db);
  await createScanTables(db);
  await createSuggestionTables(db);
  await createTaskTables(db);
  await engineOf(db).createCounts?.(db);
}

async function secondFormat(db: Db): Promise<void> {
  await markFilledFields(db);
  await fileNamesBySurname(db);
}

async function thirdFormat(db: Db): Promise<void> {
  await createRequestTables(db);
  await createMailTables(db);
  await createRegistrationTable(db);
  await addSuggestedRegions(db);
  await createAliasTable(db);
  await addAliasesFromHistory(db);
}

async function fourthFormat(db: Db): Promise<void> {
  await unlistPictureAddresses(db);
  await addFilterTerms(db);
}

/** A catalogue's format version is the number of these that it has had. */
export const migrations: readonly Migration[] = [firstFormat, secondFormat, thirdFormat, fourthFormat];
