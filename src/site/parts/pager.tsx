import { usePageContext } from "../page-context.ts";

interface PagerProps {
  of: { page: number; pages: number };
  to(page: number): string;
  /** What is paged, where a page has two pagers. */
  label?: string;
}

export function Pager({ of: { page, pages }, to, label }: PagerProps) {
  const { words, number } = usePageContext();
  if (pages < 2) return null;
  const shown = [...new Set([1, page - 1, page, page + 1, pages])].filter((each) => each >= 1 && each <= pages);
  return (
    <nav className="pager" aria-label={label ? `${words.pages}: ${label}` : words.pages}>
      {page > 1 && (
        <a className="previous" rel="prev" href={to(page - 1)}>
          {words.previous}
        </a>
      )}
      <ol>
        {shown.map((each) => (
          <li key={each} className={each > 1 && !shown.includes(each - 1) ? "after-gap" : undefined}>
            <a href={to(each)} aria-label={`${words.page} ${each}`} aria-current={each === page ? "page" : undefined}>
              {number(each)}
            </a>
          </li>
        ))}
      </ol>
      {page < pages && (
        <a className="next" rel="next" href={to(page + 1)}>
          {words.next}
        </a>
      )}
    </nav>
  );
}
