import "./review.css";
import type { ReactNode } from "react";
import { isShared } from "../../../src/model/accounts/roles.ts";
import type { Difference } from "../../../src/model/api/review.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { Link } from "../../app/location.tsx";
import { capitalised, nounFor } from "../../design/words.ts";
import { Thumbnail } from "../catalogue/hit-parts.tsx";
import { labelFor } from "../catalogue/list.ts";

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

/** A text, with the words marked in which it differs from the other. */
function Marked({ text, against, as: Mark }: { text: string; against: string; as: "del" | "ins" }) {
  if (text === "") return <span className="aside">Empty</span>;
  const [words, others] = [text.split(/(\s+)/), against.split(/(\s+)/)];
  let [start, end] = [0, 0];
  const most = Math.min(words.length, others.length);
  while (start < most && words[start] === others[start]) start++;
  while (start + end < most && words.at(-1 - end) === others.at(-1 - end)) end++;
  const differing = words.slice(start, words.length - end).join("");
  return (
    <>
      {words.slice(0, start).join("")}
      {differing && <Mark>{differing}</Mark>}
      {words.slice(words.length - end).join("")}
    </>
  );
}

/** The values that a record began with, which have no "before". */
export const FirstValues = ({ differences }: { differences: Difference[] }) => (
  <dl className="differences">
    {differences.map(({ label, after }, at) => (
      <div key={at}>
        <dt>{label}</dt>
        <dd className="whole">{after}</dd>
      </div>
    ))}
  </dl>
);

export const Differences = ({ differences }: { differences: Difference[] }) => (
  <dl className="differences">
    {differences.map(({ label, before, after }, at) => (
      <div key={at}>
        <dt>{label}</dt>
        <dd>
          <span className="unseen">Before: </span>
          <Marked text={before} against={after} as="del" />
        </dd>
        <dd className="after">
          <span className="unseen">After: </span>
          <Marked text={after} against={before} as="ins" />
        </dd>
      </div>
    ))}
  </dl>
);
