import { formsApi } from "../../../api/forms.ts";
import { profilesApi } from "../../../api/profiles.ts";
import { applyHintFix, checkUnsavedRecord, findOrCreateTermAsStaff } from "../../../catalogue/check/form-hints.ts";
import * as profiles from "../../../catalogue/profiles/staff.ts";
import { implement } from "../handler.ts";

export const profileEndpoints = [
  ...implement("profiles", profilesApi, {
    list: profiles.listProfilesAsStaff,
    inForce: profiles.getProfileName,
    save: profiles.saveProfileAsStaff,
    load: (staff, { file }, { request }) => profiles.importProfileAsStaff(staff, file, request.raw),
    export: profiles.exportProfile,
  }),
  ...implement("forms", formsApi, { advise: checkUnsavedRecord, fix: applyHintFix, term: findOrCreateTermAsStaff }),
];
