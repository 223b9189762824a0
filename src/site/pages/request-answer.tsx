import type { AnsweredItem, VisitorAnswer } from "../../catalogue/requests/grants.ts";
import { creditLineOf } from "../../formats/common/credit.ts";
import type { Picture } from "../../model/gate/view.ts";
import { longSides, printedLength } from "../../model/picture-sizes.ts";
import type { CopySize } from "../../model/requests.ts";
import { usePageContext } from "../page-context.ts";
import { FormStyles } from "../parts/form-entry.tsx";
import { headingOf, referenceCodeOf, sideLabelOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { PictureImage } from "../parts/picture.tsx";
import { Prose } from "../parts/text.tsx";
import { requestWords } from "../words/requests.ts";

/** The address of a part of this answer. */
function useAnswerLink() {
  const { links, path } = usePageContext();
  return (part: string) => links.page(`${path}/${part}`);
}

function pixelsOf({ width, height }: Picture, size: CopySize): string {
  const scale = Math.min(1, longSides[size] / Math.max(width, height));
  return `${Math.round(width * scale)} × ${Math.round(height * scale)}`;
}

function Thumbnail({ view, scans: [scan] }: AnsweredItem) {
  const linkTo = useAnswerLink();
  if (view?.picture) return <PictureImage of={view} picture={view.picture} />;
  // The public has no picture of it, but this link has.
  if (!scan || scan.picture.sensitive) return null;
  const { width, height } = scan.picture;
  return (
    <img className="print" src={linkTo(`${scan.picture.file}/thumbnail.jpg`)} width={width} height={height} alt="" />
  );
}

function Item({ size, ...item }: AnsweredItem & { size: CopySize }) {
  const context = usePageContext();
  const words = requestWords[context.language].answer;
  const linkTo = useAnswerLink();
  const { view, granted, scans, withheldSince } = item;
  const heading = view ? headingOf(view, context) : words.withdrawn;
  const isUsable = granted && (!withheldSince || scans.length > 0);
  return (
    <li>
      <div>
        <Thumbnail {...item} />
      </div>
      <div>
        {(isUsable || !granted) && <p className="label">{granted ? words.granted : words.declined}</p>}
        <h2>{view ? <a href={context.links.record(view.id)}>{heading}</a> : heading}</h2>
        {view && !isUsable && view.title && <p className="aside">{referenceCodeOf(view)}</p>}
        {withheldSince && <p className="notice">{words.withheld}</p>}
        {view && isUsable && (
          <p>
            <span className="aside">{words.credit}</span> <span className="credit-line">{creditLineOf(view)}</span>
          </p>
        )}
        {scans.map(({ view: scan, picture }) => {
          const facts = [sideLabelOf(scan, context), "JPEG", pixelsOf(picture, size)];
          const longSide = Math.min(longSides[size], Math.max(picture.width, picture.height));
          return (
            <p key={scan.id}>
              <a className="more-link" href={linkTo(`${scan.id}/download.jpg`)}>
                {words.download}
                <span className="unseen"> {heading}</span>
              </a>{" "}
              <span className="aside file-facts">{facts.filter(Boolean).join(" · ")}</span>{" "}
              <span className="aside print-size">
                {words.printSize.replace("#", context.number(printedLength(longSide)))}
              </span>
            </p>
          );
        })}
      </div>
    </li>
  );
}

export function AnswerPage({ use, size, usedIn, fee, reply, expires, items }: VisitorAnswer) {
  const { language, day } = usePageContext();
  const { uses, answer: words } = requestWords[language];
  const linkTo = useAnswerLink();
  const facts = [
    [words.usedFor, items.some(({ granted }) => granted) && [uses[use], usedIn].filter(Boolean).join(": ")],
    [words.fee, fee],
    [words.until, day(expires)],
  ] as const;
  return (
    <Layout title={words.title} state={[]} noindex head={<FormStyles />}>
      <div className="answer">
        <h1>{words.title}</h1>
        <Prose text={reply} />
        <dl>
          {facts.map(
            ([label, value]) =>
              value && (
                <div key={label}>
                  <dt className="label">{label}</dt>
                  <dd>{value}</dd>
                </div>
              ),
          )}
        </dl>
        {items.flatMap(({ scans }) => scans).length > 1 && (
          <p>
            <a className="button" href={linkTo("pictures.zip")}>
              {words.downloadAll}
            </a>
          </p>
        )}
        <ul>
          {items.map((item, position) => (
            <Item key={position} {...item} size={size} />
          ))}
        </ul>
      </div>
    </Layout>
  );
}

/** The same for a link that has ended and one that never was. */
export function ClosedLinkPage() {
  const { language, links, institute, words: siteWords } = usePageContext();
  const words = requestWords[language].answer;
  return (
    <Layout title={words.closed} noindex>
      <div className="empty problem">
        <h1>{words.closed}</h1>
        <p>{words.closedText}</p>
        {institute && (
          <a className="more-link" href={links.record(institute.id)}>
            {siteWords.about}
          </a>
        )}
      </div>
    </Layout>
  );
}
