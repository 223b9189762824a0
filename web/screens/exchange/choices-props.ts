import type { ImportChoices } from "../../../src/api/imports.ts";

/** What each part of the wizard's second step receives. `change` merges its argument into the choices. */
export interface ImportChoicesProps {
  choices: ImportChoices;
  change(changes: ImportChoices): void;
}
