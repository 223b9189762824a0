import { listProfiles } from "../../../catalogue/profiles/profiles.ts";
import { addFile } from "../../../catalogue/wizard/files.ts";
import { beginIntake, discardIntake, intakesOf, requireIntake } from "../../../catalogue/wizard/intakes.ts";
import { surveyOf } from "../../../catalogue/wizard/survey.ts";
import { targetsFor } from "../../../catalogue/wizard/targets.ts";
import { choose } from "../../../catalogue/wizard/tasks.ts";
import { wizardOf } from "../../../catalogue/wizard/wizard.ts";
import { importsApi } from "../../../model/api/imports.ts";
import { bytesOf, implement } from "../handler.ts";

export const importsArea = implement("imports", importsApi, {
  list: async (staff) => ({
    imports: (await intakesOf(staff)).map(
      ({ choices: _choices, progress: _progress, outcome: _outcome, ...summary }) => summary,
    ),
    profiles: (await listProfiles(staff.catalogue, staff.user.institute)).map(({ profile: { name, label } }) => ({
      name,
      label: label ?? name,
    })),
  }),
  begin: (staff) => beginIntake(staff),
  get: (staff, { id }) => requireIntake(staff, id),
  addFile: (staff, input, exchange) => addFile(staff, input, bytesOf(exchange)),
  survey: (staff, { id, ...reading }) => surveyOf(staff, id, reading),
  targets: async (staff, { id, ...where }) =>
    targetsFor(staff, { ...(await requireIntake(staff, id)).choices, ...where }),
  choose: (staff, { id, choices }) => choose(staff, id, choices),
  start: (staff, input) => wizardOf(staff.catalogue).tasks.start(staff, input),
  discard: (staff, { id }) => discardIntake(staff, id),
});
