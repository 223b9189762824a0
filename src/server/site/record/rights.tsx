import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { View } from "../../../model/gate/view.ts";
import { Outward, Prose } from "../parts/text.tsx";
import { useVisit } from "../visit.ts";
import { Facts } from "./facts.tsx";
import { licenceAt } from "./licences.ts";

const declared = elementsOf.item.copyright;

/** Says what the record says of its rights, and where it says nothing, that. */
export function Rights({ view }: { view: View }) {
  const { words } = useVisit();
  const { present, statement, licence: address, ...rest } = view.copyright ?? {};
  const licence = address ? licenceAt(address, words) : undefined;
  return (
    <section className="rights">
      <h2 className="label">{words.rights}</h2>
      {address && licence && (
        <p>
          <Outward to={address}>{licence.name}</Outward>
          {licence.meaning && `. ${licence.meaning}`}
        </p>
      )}
      {present !== undefined && <p>{present ? words.inCopyright : words.outOfCopyright}</p>}
      <Prose text={statement} />
      {present === undefined && !statement && !address && <p>{words.rightsUnknown}</p>}
      {declared.type === "group" && <Facts view={view} elements={declared.of} values={rest} />}
    </section>
  );
}
