import { adviseOn, fixHint, termFor } from "../../../catalogue/staff/advice.ts";
import * as profiles from "../../../catalogue/staff/profiles.ts";
import { formsApi } from "../../../model/api/forms.ts";
import { profilesApi } from "../../../model/api/profiles.ts";
import { implement } from "../handler.ts";

export const profilesArea = [
  ...implement("profiles", profilesApi, {
    list: profiles.profilesFor,
    inForce: profiles.nameInForce,
    save: profiles.saveProfileAs,
    load: (staff, { file }, { request }) => profiles.loadProfileAs(staff, file, request.raw),
    export: profiles.profileFile,
  }),
  ...implement("forms", formsApi, { advise: adviseOn, fix: fixHint, term: termFor }),
];
