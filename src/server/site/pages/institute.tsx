import type { PublicView } from "../../../model/gate/view.ts";
import { Layout } from "../parts/layout.tsx";
import { Prose } from "../parts/text.tsx";
import { Facts } from "../record/facts.tsx";
import { Heading } from "../record/heading.tsx";
import { Metadata } from "../record/metadata.tsx";
import { Visiting, visitingElements } from "../record/visiting.tsx";
import type { Visit } from "../visit.ts";

export function institutePage({ words, links, siteName }: Visit, view: PublicView<"institute">) {
  return (
    <Layout title={words.about} state={[]} head={<Metadata view={view} />}>
      <div className="opening">
        <div>
          <Heading view={{ ...view, title: siteName }} above={words.about} />
          <Prose text={view.document.description} className="prose lede" />
          <a className="onward" href={links.collections()}>
            {words.allCollections}
          </a>
        </div>
        <div>
          <Facts view={view} except={["name", "description", "site", ...visitingElements]} />
        </div>
      </div>
      <Visiting institute={view} />
    </Layout>
  );
}
