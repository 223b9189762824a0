import type { PageContext } from "../page-context.ts";
import { Layout } from "../parts/layout.tsx";
import { SearchForm } from "../parts/search-form.tsx";

/** Says nothing of the address asked for, so a hidden record cannot be told from one that never was. */
export function errorPage({ words, links }: PageContext, problem: "notFound" | "refused" | "failed", reason?: string) {
  return (
    <Layout title={words[problem]} hasSearchForm>
      <div className="empty problem">
        <h1>{words[problem]}</h1>
        <p>
          {reason && <span lang="en">{reason} </span>}
          {words[`${problem}Text`]}
        </p>
        <SearchForm />
        <a className="more-link" href={links.collections()}>
          {words.allCollections}
        </a>
      </div>
    </Layout>
  );
}
