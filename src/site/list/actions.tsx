// What can be done with a whole list.
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { CopyButton } from "../parts/copy-button.tsx";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { RequestLink } from "../record/request-link.tsx";
import { listWords } from "../words/list.ts";
import { LIST_FORM } from "./controls.tsx";
import { isDownloadable, offeredSizes } from "./items.ts";

function Share({ ids }: { ids: string }) {
  const { language, absolute, staticSite } = usePageContext();
  const { share, shareText, copyLink } = listWords[language];
  // Without the sender's language, so that each reader gets their own.
  const address = `${absolute.base}${staticSite ? "/list/" : "/list"}?ids=${ids}`;
  return (
    <section>
      <h2 className="label">{share}</h2>
      <p className="aside">{shareText}</p>
      <a id="list-address" data-refresh href={address} rel="nofollow">
        {address}
      </a>
      <CopyButton of="list-address" label={copyLink} />
    </section>
  );
}

function Download({ items, ids }: { items: View[]; ids: string }) {
  const context = usePageContext();
  const { links, number } = context;
  const words = listWords[context.language];
  const downloadable = items.filter((item) => isDownloadable(item, context));
  const count = downloadable.length;
  return (
    <section id="list-download" data-refresh>
      <h2 className="label">{words.download}</h2>
      <p className="aside">
        {count === 0 ? words.noneDownloadable : words.downloadText}{" "}
        {count > 0 && count < items.length && words.someLeftOut}
      </p>
      {count > 0 && (
        <form action={`${links.base}/list/pictures.zip`}>
          <HiddenParameters parameters={[["ids", ids]]} />
          <select name="size" aria-label={words.size} defaultValue="medium">
            {offeredSizes(downloadable).map(({ size, longSide }) => (
              <option key={size} value={size}>
                {`${words.sizes[size]}, ${words.pixels.replace("#", number(longSide))}`}
              </option>
            ))}
          </select>
          <button type="submit" className="button">
            {words.downloadZip}
          </button>
        </form>
      )}
    </section>
  );
}

function AskForCopies({ items }: { items: View[] }) {
  return (
    <section id="list-request" data-refresh>
      <RequestLink ids={items.map(({ id }) => id)} />
    </section>
  );
}

function Clear({ ids }: { ids: string }) {
  const { clear, clearConfirm, kept } = listWords[usePageContext().language];
  return (
    <section id="list-clear" data-refresh>
      <p className="aside">{kept}</p>
      <details>
        <summary>{clear}</summary>
        <button type="submit" className="quiet" form={LIST_FORM} name="remove" value={ids}>
          {clearConfirm}
        </button>
      </details>
    </section>
  );
}

function AddAll({ ids }: { ids: string }) {
  const { addAll, sharedText } = listWords[usePageContext().language];
  return (
    <section>
      <p className="aside">{sharedText}</p>
      <button type="submit" className="button" form={LIST_FORM} name="add" value={ids}>
        {addAll}
      </button>
    </section>
  );
}

/** `ids` are those of `items`, as an address has them. */
export function ListActions({ items, ids, isOwn }: { items: View[]; ids: string; isOwn: boolean }) {
  const { staticSite } = usePageContext();
  return (
    <div id="list-actions" className="list-actions">
      {!isOwn && <AddAll ids={ids} />}
      {!staticSite && <Download items={items} ids={ids} />}
      <AskForCopies items={items} />
      <Share ids={ids} />
      {isOwn && <Clear ids={ids} />}
    </div>
  );
}
