import { RegisterLink } from "../owners/register-link.tsx";
import type { PageContext } from "../page-context.ts";
import { parsePageNumber, searchPageOf } from "../paging.ts";
import { CoverGrid, coversOf } from "../parts/covers.tsx";
import { EmptyCatalogue } from "../parts/empty.tsx";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { ownerWords } from "../words/owners.ts";

export async function ownersPage({ reader, language, links, parameters }: PageContext) {
  const words = ownerWords[language];
  const page = parsePageNumber(parameters.get("page"));
  const owners = await searchPageOf(reader, { kinds: ["institute"], sort: "title" }, { page, size: 24 });
  const covers = await coversOf(reader, owners.hits);
  return (
    <Layout title={words.all} state={page > 1 ? [["page", String(page)]] : []}>
      <h1 className="page-title">{words.all}</h1>
      <RegisterLink />
      {covers.length === 0 ? <EmptyCatalogue /> : <CoverGrid covers={covers} level="h2" />}
      <Pager of={owners} to={(to) => links.page("/owners", [["page", String(to)]])} />
    </Layout>
  );
}
