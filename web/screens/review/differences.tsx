import "./review.css";
import type { Difference } from "../../../src/api/review.ts";
import { licenceAt } from "../../../src/model/lists/licences.ts";
import { t, terms } from "../../language/words.ts";

/** A licence is stored as its address, but was chosen by its name. */
const readable = (value: string) => licenceAt(value)?.name ?? value;

/** Shows `text`, and marks what lies between the words that it shares with `against` at its start and at its end. */
function WordDiff({ text, against, as: Mark }: { text: string; against: string; as: "del" | "ins" }) {
  if (text === "") return <span className="muted">{t("Empty")}</span>;
  const words = text.split(/(\s+)/);
  const otherWords = against.split(/(\s+)/);
  let prefixLength = 0;
  let suffixLength = 0;
  const shorterLength = Math.min(words.length, otherWords.length);
  while (prefixLength < shorterLength && words[prefixLength] === otherWords[prefixLength]) prefixLength++;
  while (
    prefixLength + suffixLength < shorterLength &&
    words.at(-1 - suffixLength) === otherWords.at(-1 - suffixLength)
  )
    suffixLength++;
  const differing = words.slice(prefixLength, words.length - suffixLength).join("");
  return (
    <>
      {words.slice(0, prefixLength).join("")}
      {differing && <Mark>{differing}</Mark>}
      {words.slice(words.length - suffixLength).join("")}
    </>
  );
}

/** The values that a record began with, which have no "before". */
export const FirstValues = ({ differences }: { differences: Difference[] }) => (
  <dl className="differences">
    {differences.map(({ label, after }, index) => (
      <div key={index}>
        <dt>{terms(label)}</dt>
        <dd className="full-width">{readable(after)}</dd>
      </div>
    ))}
  </dl>
);

export const Differences = ({ differences }: { differences: Difference[] }) => (
  <dl className="differences">
    {differences.map(({ label, before, after }, index) => (
      <div key={index}>
        <dt>{terms(label)}</dt>
        <dd>
          <span className="unseen">{t("Before:")} </span>
          <WordDiff text={readable(before)} against={readable(after)} as="del" />
        </dd>
        <dd className="after">
          <span className="unseen">{t("After:")} </span>
          <WordDiff text={readable(after)} against={readable(before)} as="ins" />
        </dd>
      </div>
    ))}
  </dl>
);
