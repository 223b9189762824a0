import type { Named } from "../../../src/model/api/names.ts";
import { Link } from "../../app/location.tsx";
import { counted, nounFor } from "../../design/words.ts";

/** Links to the institute's records that use it. */
export function Uses({ named: { id, uses } }: { named: Named }) {
  if (uses.length === 0) return <span className="aside">Not used</span>;
  return (
    <span className="names-uses">
      {uses.map(({ kind, count }) => (
        <Link key={kind} to={`/?kind=${kind}&f.any=${id}`}>
          {counted(count, nounFor(kind))}
        </Link>
      ))}
    </span>
  );
}

export const Publicity = ({ named }: { named: Named }) => (
  <span className={`badge${named.isPublic ? " good" : ""}`}>{named.isPublic ? "Public" : "Staff only"}</span>
);

const SHOWN = 4;

export function OtherNames({ named: { otherNames } }: { named: Named }) {
  const more = otherNames.length > SHOWN ? ` and ${otherNames.length - SHOWN} more` : "";
  return otherNames.length > 0 && <p className="aside">Also {otherNames.slice(0, SHOWN).join("; ") + more}</p>;
}
