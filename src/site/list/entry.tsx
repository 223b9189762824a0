import { creditLineOf } from "../../formats/common/credit.ts";
import type { View } from "../../model/gate/view.ts";
import { truncate } from "../../model/truncate.ts";
import { joinParts } from "../../standards/text-parts.ts";
import { usePageContext } from "../page-context.ts";
import { creatorNames, headingOf, viewableScansOf } from "../parts/labels.ts";
import { PictureImage } from "../parts/picture.tsx";
import { describeLicence } from "../record/licences.ts";
import { listWords } from "../words/list.ts";
import type { ListAction } from "./changes.ts";
import { LIST_FORM, ListButton } from "./controls.tsx";
import { isDownloadable } from "./items.ts";

function EditButtons({ view }: { view: View }) {
  const context = usePageContext();
  const { up, down, removeShort } = listWords[context.language];
  const button = (action: ListAction, label: string, isDisabled = false) => (
    <button
      type="submit"
      className="quiet"
      form={LIST_FORM}
      name={action}
      value={view.id}
      disabled={isDisabled}
      aria-label={`${label}: ${truncate(headingOf(view, context), 60)}`}
    >
      {label}
    </button>
  );
  return (
    <>
      {button("up", up, context.list[0] === view.id)}
      {button("down", down, context.list.at(-1) === view.id)}
      {button("remove", removeShort)}
    </>
  );
}

/** The licence's name and the holders are in the credit line already. */
function RightsSummary({ view }: { view: View }) {
  const { words } = usePageContext();
  const { present, statement, licence } = view.copyright ?? {};
  const status = present !== undefined && (present ? words.inCopyright : words.outOfCopyright);
  const text = joinParts([licence && describeLicence(licence, words).meaning, status, statement], " ");
  return <p className="aside">{text || licence ? text : words.rightsUnknown}</p>;
}

/** A static site cannot make a ZIP, so there each entry has its own download. */
function DownloadLink({ view }: { view: View }) {
  const context = usePageContext();
  const scan = viewableScansOf(view).find(({ access }) => access.download);
  if (!scan || !isDownloadable(view, context)) return null;
  return (
    <a className="quiet" href={context.links.download(scan.id)} download={`${view.code ?? view.id}.jpg`}>
      {context.words.download}
    </a>
  );
}

/** An item with its credit and rights. Only the visitor's own list can be ordered. */
export function ListEntry({ view, isOwn }: { view: View; isOwn: boolean }) {
  const context = usePageContext();
  const { words, links, absolute, language } = context;
  const { credit, noDownload } = listWords[language];
  const creditLine = creditLineOf(view);
  return (
    <li id={isOwn ? `list-${view.id}` : undefined}>
      <div className="list-picture">
        {/* Eager, since not every browser loads the rest before it prints. */}
        {view.picture ? <PictureImage picture={view.picture} of={view} eager /> : words.noImage}
      </div>
      <div className="list-text">
        <h2 dir="auto">
          <a href={links.record(view.id)}>{truncate(headingOf(view, context), 200)}</a>
        </h2>
        <p>{joinParts([creatorNames(view).join("; "), view.date?.text], " · ")}</p>
        {creditLine && (
          <p className="aside">
            {credit}: {creditLine}
          </p>
        )}
        <RightsSummary view={view} />
        <p className="aside on-paper">{absolute.record(view.id)}</p>
        <p className="list-edit">
          {isOwn ? <EditButtons view={view} /> : <ListButton view={view} />}
          {context.staticSite && <DownloadLink view={view} />}
          {!isDownloadable(view, context) && <span className="label">{noDownload}</span>}
        </p>
      </div>
    </li>
  );
}
