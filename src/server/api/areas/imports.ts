import { listProfiles } from "../../../catalogue/profiles/profiles.ts";
import type { Staff } from "../../../catalogue/staff/staff.ts";
import { addFile } from "../../../catalogue/wizard/files.ts";
import { surveyOf } from "../../../catalogue/wizard/survey.ts";
import { targetsFor } from "../../../catalogue/wizard/targets.ts";
import { wizardOf } from "../../../catalogue/wizard/wizard.ts";
import { importsApi } from "../../../model/api/imports.ts";
import { bytesOf, implement } from "../handler.ts";

const intakesOf = (staff: Staff) => wizardOf(staff.catalogue).intakes;
const tasksOf = (staff: Staff) => wizardOf(staff.catalogue).tasks;

export const importsArea = implement("imports", importsApi, {
  list: async (staff) => ({
    imports: intakesOf(staff)
      .of(staff)
      .map(({ choices: _choices, progress: _progress, outcome: _outcome, ...summary }) => summary),
    profiles: (await listProfiles(staff.catalogue, staff.user.institute)).map(({ profile: { name, label } }) => ({
      name,
      label: label ?? name,
    })),
  }),
  begin: async (staff) => intakesOf(staff).begin(staff),
  get: async (staff, { id }) => intakesOf(staff).require(staff, id),
  addFile: async (staff, input, exchange) => ({
    files: (await addFile(intakesOf(staff), staff, input, bytesOf(exchange))).files,
  }),
  survey: async (staff, { id, ...reading }) =>
    surveyOf(intakesOf(staff).filesOf(intakesOf(staff).require(staff, id).id), reading),
  targets: async (staff, { id, ...where }) =>
    targetsFor(staff, { ...intakesOf(staff).require(staff, id).choices, ...where }),
  choose: async (staff, { id, choices }) => tasksOf(staff).choose(staff, id, choices),
  start: async (staff, input) => tasksOf(staff).start(staff, input),
  discard: (staff, { id }) => tasksOf(staff).discard(staff, id),
});
