import type { AuthoritySummary } from "../../../src/api/names.ts";
import { Link } from "../../app/location.tsx";
import { nounFor, pluralise } from "../../design/format.ts";

/** Links to the institute's records that use it. */
export function Uses({ named: { id, uses } }: { named: AuthoritySummary }) {
  if (uses.length === 0) return <span className="aside">Not used</span>;
  return (
    <span className="names-uses">
      {uses.map(({ kind, count }) => (
        <Link key={kind} to={`/?kind=${kind}&f.any=${id}`}>
          {pluralise(count, nounFor(kind))}
        </Link>
      ))}
    </span>
  );
}

export const AuthorityVisibility = ({ named }: { named: AuthoritySummary }) => (
  <span className={`badge${named.isPublic ? " good" : ""}`}>{named.isPublic ? "Public" : "Staff only"}</span>
);

const SHOWN = 4;

export function OtherNames({ named: { otherNames } }: { named: AuthoritySummary }) {
  const more = otherNames.length > SHOWN ? ` and ${otherNames.length - SHOWN} more` : "";
  return otherNames.length > 0 && <p className="aside">Also {otherNames.slice(0, SHOWN).join("; ") + more}</p>;
}
