import type { ReactNode } from "react";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { ExternalLink, joinNodes } from "../parts/text.tsx";

export const visitingElements = ["visitingAddress", "openingHours", "telephone", "email", "website"];

export function VisitorInformation({ institute }: { institute: View<"institute"> }) {
  const { words, term } = usePageContext();
  const { visitingAddress: address, openingHours, telephone, email, website } = institute.document;
  const contact = [
    email && (
      <ExternalLink key="email" to={`mailto:${email}`}>
        {email}
      </ExternalLink>
    ),
    website && <ExternalLink key="web" to={website} />,
  ];
  const blocks: [string, ReactNode[]][] = [
    [term("Visiting address"), [address?.line, address?.street, address?.city, address?.state]],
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
            <dd>{joinNodes(lines, "\n")}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
