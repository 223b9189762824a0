import type { Kind } from "../../../src/model/elements/kinds.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";

/** The profile being edited, as each part of the form editor gets it. */
export interface ProfileEditorProps {
  /** The standard that it extends. */
  base: Profile;
  /** The institute's changes to that standard. */
  own: Profile;
  /** `own` merged over `base`. */
  resolved: Profile;
  kind: Kind;
  change(own: Profile): void;
}
