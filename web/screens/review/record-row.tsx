import "./review.css";
import type { ReactNode } from "react";
import { isShared } from "../../../src/model/accounts/roles.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { Link } from "../../app/location.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { labelFor, nounFor } from "../../design/words.ts";

const moments = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

export const Moment = ({ at }: { at: string }) => <time dateTime={at}>{moments.format(new Date(at))}</time>;

/** "Item A 12 in Harbour views". */
export function whatItIs(view: StaffView): string {
  const above = isShared(view.kind) || view.ancestors.length < 2 ? undefined : view.ancestors.at(-1);
  const code = view.code !== labelFor(view) && view.code;
  return [capitalised(nounFor(view.kind)), code, above && `in ${above.label}`].filter(Boolean).join(" ");
}

/** A record in a list, with what can be done to it. */
export const RecordRow = ({ view, action, children }: { view: StaffView; action: ReactNode; children: ReactNode }) => (
  <li>
    <Thumbnail picture={view.picture} />
    <div className="review-what">
      <Link to={`/records/${view.id}`}>{labelFor(view)}</Link>
      <p className="aside">{whatItIs(view)}</p>
      {children}
    </div>
    {action}
  </li>
);
