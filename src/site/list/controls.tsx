// What every page has of the visitor's list.
import type { View } from "../../model/gate/view.ts";
import { truncate } from "../../model/truncate.ts";
import type { QueryParameter } from "../links.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";
import { listWords } from "../words/list.ts";
import { MAX_LIST_LENGTH } from "./ids.ts";

export const LIST_FORM = "list-form";

export function ListLink() {
  const { language, links, list, path, parameters } = usePageContext();
  const isCurrent = path === "/list" && !parameters.has("ids");
  return (
    <a className="list-link" href={links.page("/list")} rel="nofollow" aria-current={isCurrent ? "page" : undefined}>
      {listWords[language].mine}
      <span>{list.length > 0 && list.length}</span>
    </a>
  );
}

/** The one form that all of a page's list buttons submit. `state` leads back to the page. */
export function ListForm({ state }: { state: QueryParameter[] }) {
  const { language, links, path, staticSite } = usePageContext();
  const { add, remove, added, removed, moved } = listWords[language];
  const settings = {
    cookiePath: staticSite ? `${links.base}/` : links.base || "/",
    limit: MAX_LIST_LENGTH,
    words: { add, remove, added, removed, moved },
  };
  return (
    <form id={LIST_FORM} method="post" action={links.page("/list")} data-settings={JSON.stringify(settings)}>
      <input type="hidden" name="back" value={`${path}?${new URLSearchParams(state)}`} />
      <p className="unseen" aria-live="polite" />
    </form>
  );
}

/** Adds the item to the visitor's list, or removes it if it is there. */
export function ListButton({ view }: { view: View }) {
  const context = usePageContext();
  const action = context.list.includes(view.id) ? "remove" : "add";
  const label = listWords[context.language][action];
  const title = truncate(headingOf(view, context), 60);
  return (
    <button
      type="submit"
      className="list-button"
      id={`list-${view.id}`}
      form={LIST_FORM}
      name={action}
      value={view.id}
      aria-label={`${label}: ${title}`}
    >
      {label}
    </button>
  );
}
