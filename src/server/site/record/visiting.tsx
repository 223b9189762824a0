import type { ReactNode } from "react";
import type { View } from "../../../model/gate/view.ts";
import { joined, Outward } from "../parts/text.tsx";
import { useVisit } from "../visit.ts";

export const visitingElements = ["visitingAddress", "openingHours", "telephone", "email", "website"];

export function Visiting({ institute }: { institute: View<"institute"> }) {
  const { words, term } = useVisit();
  const { visitingAddress: at, openingHours, telephone, email, website } = institute.document;
  const contact = [
    email && (
      <Outward key="email" to={`mailto:${email}`}>
        {email}
      </Outward>
    ),
    website && <Outward key="web" to={website} />,
  ];
  const blocks: [string, ReactNode[]][] = [
    [term("Visiting address"), [at?.line, at?.street, at?.city, at?.state]],
    [term("Opening hours"), [openingHours]],
    [words.contact, [telephone, ...contact]],
  ];
  const given = blocks.filter(([, lines]) => lines.some(Boolean));
  if (given.length === 0) return null;
  return (
    <section className="band">
      <h2>{words.visit}</h2>
      <dl className="visiting">
        {given.map(([label, lines]) => (
          <div key={label}>
            <dt className="label">{label}</dt>
            <dd>{joined(lines, "\n")}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
