import type { AuthoritySummary } from "../../../src/api/names.ts";
import { Link } from "../../app/location.tsx";
import { countOf } from "../../design/kind-words.ts";
import { t } from "../../language/words.ts";

/** Links to the institute's records that use a name, term or work. */
export function UsageLinks({ authority: { id, uses } }: { authority: AuthoritySummary }) {
  if (uses.length === 0) return <span className="muted">{t("Not used")}</span>;
  return (
    <span className="names-uses">
      {uses.map(({ kind, count }) => (
        <Link key={kind} to={`/?kind=${kind}&f.any=${id}`}>
          {countOf(kind, count)}
        </Link>
      ))}
    </span>
  );
}

export const AuthorityVisibility = ({ authority }: { authority: AuthoritySummary }) => (
  <span className={`badge${authority.isPublic ? " good" : ""}`}>
    {authority.isPublic ? t("Public") : t("Staff only")}
  </span>
);

const MAX_OTHER_NAMES = 4;

export function OtherNames({ authority: { otherNames } }: { authority: AuthoritySummary }) {
  const names = otherNames.slice(0, MAX_OTHER_NAMES).join("; ");
  const more = Math.max(0, otherNames.length - MAX_OTHER_NAMES);
  return (
    otherNames.length > 0 && (
      <p className="muted">{t("Also {names}{more, plural, =0 {} other { and # more}}", { names, more })}</p>
    )
  );
}
