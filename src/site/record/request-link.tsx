import { formatListIds } from "../list/ids.ts";
import { usePageContext } from "../page-context.ts";
import { requestWords } from "../words/requests.ts";

/** Leads to the form by which a visitor asks for these items. */
export function RequestLink({ ids }: { ids: readonly string[] }) {
  const { links, language } = usePageContext();
  return (
    <a className="more-link" href={links.page("/request", [["ids", formatListIds(ids)]])} rel="nofollow">
      {requestWords[language].title}
    </a>
  );
}
