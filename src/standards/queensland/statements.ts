// What an item says of its publisher and its holder, or else what its institute says for all its images.
import type { View } from "../../model/gate/view.ts";

/** Picture Queensland's section 13. */
export const publisherOf = ({ document, holder }: View<"item">) =>
  document.publisher ?? holder?.statements?.publisher ?? holder?.name;

/** Section 18.1. Undefined where the institute's name has to serve. */
export const managedByOf = ({ document, holder }: View<"item">) => document.managedBy ?? holder?.statements?.source;
