import type { View } from "../../model/gate/view.ts";

/** The record that states the advisory. One acknowledgement holds for all that inherit it. */
export const advisorySource = (view: View) => view.inheritedFrom.advisory?.id ?? view.id;
