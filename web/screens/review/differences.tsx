import "./review.css";
import type { Difference } from "../../../src/api/review.ts";

/** A text, with the words marked in which it differs from the other. */
function WordDiff({ text, against, as: Mark }: { text: string; against: string; as: "del" | "ins" }) {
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
    {differences.map(({ label, after }, index) => (
      <div key={index}>
        <dt>{label}</dt>
        <dd className="whole">{after}</dd>
      </div>
    ))}
  </dl>
);

export const Differences = ({ differences }: { differences: Difference[] }) => (
  <dl className="differences">
    {differences.map(({ label, before, after }, index) => (
      <div key={index}>
        <dt>{label}</dt>
        <dd>
          <span className="unseen">Before: </span>
          <WordDiff text={before} against={after} as="del" />
        </dd>
        <dd className="after">
          <span className="unseen">After: </span>
          <WordDiff text={after} against={before} as="ins" />
        </dd>
      </div>
    ))}
  </dl>
);
