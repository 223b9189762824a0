import type { View } from "../../model/gate/view.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { ownerWords } from "../words/owners.ts";

/** A site that bears the name of its only institute has no need to say who holds what. */
export const namesOwners = ({ hasSeveralOwners, institute }: PageContext) =>
  Boolean(hasSeveralOwners || institute?.document.site?.name);

/** Picture Queensland (18.1) wants it said on any site. */
export function HeldBy({ view }: { view: View }) {
  const context = usePageContext();
  const [owner] = view.ancestors;
  const isNamed = namesOwners(context) || view.standard === "queensland";
  if (!owner || !view.holder?.name || !isNamed) return null;
  return (
    <p className="aside held-by">
      {ownerWords[context.language].heldBy} <a href={context.links.record(owner.id)}>{owner.label}</a>
    </p>
  );
}
