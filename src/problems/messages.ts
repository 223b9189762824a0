import { accessMessages } from "./messages/access.ts";
import { archiveMessages } from "./messages/archive.ts";
import { backupMessages } from "./messages/backup.ts";
import { cardsMessages } from "./messages/cards.ts";
import { columnsMessages } from "./messages/columns.ts";
import { doctorMessages } from "./messages/doctor.ts";
import { erasureMessages } from "./messages/erasure.ts";
import { exportMessages } from "./messages/export.ts";
import { formatsMessages } from "./messages/formats.ts";
import { harvestMessages } from "./messages/harvest.ts";
import { importMessages } from "./messages/import.ts";
import { mappingMessages } from "./messages/mapping.ts";
import { operationsMessages } from "./messages/operations.ts";
import { ownersMessages } from "./messages/owners.ts";
import { picturesMessages } from "./messages/pictures.ts";
import { programMessages } from "./messages/program.ts";
import { readersMessages } from "./messages/readers.ts";
import { recordsMessages } from "./messages/records.ts";
import { requestsMessages } from "./messages/requests.ts";
import { scansMessages } from "./messages/scans.ts";
import { searchMessages } from "./messages/search.ts";
import { serverMessages } from "./messages/server.ts";
import { singleSignOnMessages } from "./messages/single-sign-on.ts";
import { standardsMessages } from "./messages/standards.ts";
import { staticSiteMessages } from "./messages/static-site.ts";
import { storeMessages } from "./messages/store.ts";
import { tablesMessages } from "./messages/tables.ts";
import { valuesMessages } from "./messages/values.ts";

/** The English messages of each area. No two areas share a code. */
export const messagesByArea = {
  access: accessMessages,
  singleSignOn: singleSignOnMessages,
  records: recordsMessages,
  erasure: erasureMessages,
  cards: cardsMessages,
  values: valuesMessages,
  standards: standardsMessages,
  readers: readersMessages,
  tables: tablesMessages,
  mapping: mappingMessages,
  columns: columnsMessages,
  formats: formatsMessages,
  import: importMessages,
  harvest: harvestMessages,
  pictures: picturesMessages,
  scans: scansMessages,
  requests: requestsMessages,
  owners: ownersMessages,
  export: exportMessages,
  staticSite: staticSiteMessages,
  archive: archiveMessages,
  backup: backupMessages,
  program: programMessages,
  search: searchMessages,
  server: serverMessages,
  operations: operationsMessages,
  doctor: doctorMessages,
  store: storeMessages,
};

export const messages = {
  ...accessMessages,
  ...singleSignOnMessages,
  ...recordsMessages,
  ...erasureMessages,
  ...cardsMessages,
  ...valuesMessages,
  ...standardsMessages,
  ...readersMessages,
  ...tablesMessages,
  ...mappingMessages,
  ...columnsMessages,
  ...formatsMessages,
  ...importMessages,
  ...harvestMessages,
  ...picturesMessages,
  ...scansMessages,
  ...requestsMessages,
  ...ownersMessages,
  ...exportMessages,
  ...staticSiteMessages,
  ...archiveMessages,
  ...backupMessages,
  ...programMessages,
  ...searchMessages,
  ...serverMessages,
  ...operationsMessages,
  ...doctorMessages,
  ...storeMessages,
};
