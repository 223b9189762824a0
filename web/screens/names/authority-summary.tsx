import type { AuthoritySummary } from "../../../src/api/names.ts";
import { Link } from "../../app/location.tsx";
import { nounFor, pluralise } from "../../design/format.ts";

/** Links to the institute's records that use a name, term or work. */
export function UsageLinks({ authority: { id, uses } }: { authority: AuthoritySummary }) {
  if (uses.length === 0) return <span className="muted">Not used</span>;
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

export const AuthorityVisibility = ({ authority }: { authority: AuthoritySummary }) => (
  <span className={`badge${authority.isPublic ? " good" : ""}`}>{authority.isPublic ? "Public" : "Staff only"}</span>
);

const MAX_OTHER_NAMES = 4;

export function OtherNames({ authority: { otherNames } }: { authority: AuthoritySummary }) {
  const more = otherNames.length > MAX_OTHER_NAMES ? ` and ${otherNames.length - MAX_OTHER_NAMES} more` : "";
  return (
    otherNames.length > 0 && <p className="muted">Also {otherNames.slice(0, MAX_OTHER_NAMES).join("; ") + more}</p>
  );
}
