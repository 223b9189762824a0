import { QUERY_LIMIT } from "../../model/search/query.ts";
import type { QueryParameter } from "../links.ts";
import { usePageContext } from "../page-context.ts";
import { HiddenParameters } from "./hidden-parameters.tsx";

interface SearchFormProps {
  text?: string;
  keep?: QueryParameter[];
  compact?: boolean;
  label?: string;
}

export function SearchForm({ text, keep = [], compact = false, label }: SearchFormProps) {
  const { words, links, staticSite } = usePageContext();
  const name = label ?? words.searchLabel;
  const completes = !staticSite && !keep.some(([kept]) => kept === "within");
  return (
    <search className={compact ? "search-form compact" : "search-form"} aria-label={name}>
      <form action={links.searchForm}>
        <input
          type="search"
          name="q"
          data-completions={completes ? links.page("/search/complete") : undefined}
          defaultValue={text}
          maxLength={QUERY_LIMIT.characters}
          aria-label={name}
          placeholder={compact ? (label ?? words.search) : words.searchHint}
        />
        <HiddenParameters parameters={keep} />
        <button type="submit" aria-label={words.search}>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <circle cx="10.5" cy="10.5" r="6.5" />
            <path d="m15.5 15.5 5.5 5.5" />
          </svg>
        </button>
      </form>
    </search>
  );
}
