import { nounFor } from "../../design/kind-words.ts";
import { locale } from "../../language/language.ts";
import "./review.css";
import type { ReactNode } from "react";
import { isSharedKind } from "../../../src/model/accounts/roles.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { Link } from "../../app/location.tsx";
import { labelFor } from "../../design/format.ts";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { t } from "../../language/words.ts";

const timestampFormat = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });

export const Timestamp = ({ at }: { at: string }) => <time dateTime={at}>{timestampFormat.format(new Date(at))}</time>;

/** "Item A 12 in Harbour views". */
export function describeRecord(view: StaffView): string {
  const above = isSharedKind(view.kind) || view.ancestors.length < 2 ? undefined : view.ancestors.at(-1);
  const code = view.code !== labelFor(view) && view.code;
  return [capitalise(nounFor(view.kind)), code, above && t("in {label}", { label: above.label })]
    .filter(Boolean)
    .join(" ");
}

/** A record in a list, with what can be done to it. */
export const RecordListItem = ({
  view,
  action,
  children,
}: {
  view: StaffView;
  action: ReactNode;
  children: ReactNode;
}) => (
  <li>
    <Thumbnail picture={view.picture} />
    <div className="review-summary">
      <Link to={`/records/${view.id}`}>{labelFor(view)}</Link>
      <p className="muted">{describeRecord(view)}</p>
      {children}
    </div>
    {action}
  </li>
);
