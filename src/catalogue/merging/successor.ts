import type { Described } from "../../model/records/naming.ts";

/** The record that an item, name, term or work was merged into. */
export const mergedIntoOf = ({ document }: Described) => ("mergedInto" in document ? document.mergedInto : undefined);
