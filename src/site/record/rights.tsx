import { elementsOf } from "../../model/elements/by-kind.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { ExternalLink, Prose } from "../parts/text.tsx";
import { ElementList } from "./element-list.tsx";
import { describeLicence } from "./licences.ts";

const declared = elementsOf.item.copyright;

/** Says what the record says of its rights, and where it says nothing, that. */
export function Rights({ view }: { view: View }) {
  const { words } = usePageContext();
  const { present, statement, licence: address, ...rest } = view.copyright ?? {};
  const licence = address ? describeLicence(address, words) : undefined;
  return (
    <section className="rights">
      <h2 className="label">{words.rights}</h2>
      {address && licence && (
        <p>
          <ExternalLink to={address}>{licence.name}</ExternalLink>
          {licence.meaning && `. ${licence.meaning}`}
        </p>
      )}
      {present !== undefined && <p>{present ? words.inCopyright : words.outOfCopyright}</p>}
      <Prose text={statement} />
      {present === undefined && !statement && !address && <p>{words.rightsUnknown}</p>}
      {declared.type === "group" && <ElementList view={view} elements={declared.of} values={rest} />}
    </section>
  );
}
