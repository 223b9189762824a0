import { elementsOf } from "../../model/elements/by-kind.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { ExternalLink, Prose } from "../parts/text.tsx";
import { ElementList } from "./element-list.tsx";
import { describeLicence } from "./licences.ts";
import { RequestLink } from "./request-link.tsx";

const copyrightElement = elementsOf.item.copyright;

/** The record's rights, or a notice that they are unknown. */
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
      {copyrightElement.type === "group" && <ElementList view={view} elements={copyrightElement.of} values={rest} />}
      {view.kind === "item" && (
        <p>
          <RequestLink ids={[view.id]} />
        </p>
      )}
    </section>
  );
}
