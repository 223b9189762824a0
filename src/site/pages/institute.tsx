import type { PublicView } from "../../model/gate/view.ts";
import type { PageContext } from "../page-context.ts";
import { descriptionIn } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { Prose } from "../parts/text.tsx";
import { ElementList } from "../record/element-list.tsx";
import { Heading } from "../record/heading.tsx";
import { Metadata } from "../record/metadata.tsx";
import { VisitorInformation, visitingElements } from "../record/visitor-information.tsx";

export function institutePage(context: PageContext, view: PublicView<"institute">) {
  const { words, links, siteName } = context;
  return (
    <Layout title={words.about} state={[]} head={<Metadata view={view} />}>
      <div className="opening">
        <div>
          <Heading view={{ ...view, title: siteName }} above={words.about} />
          <Prose {...descriptionIn(view, context)} className="prose lede" />
          <a className="more-link" href={links.collections()}>
            {words.allCollections}
          </a>
        </div>
        <div>
          <ElementList
            view={view}
            except={[
              "name",
              "description",
              "site",
              "logoImage",
              "arkPrefix",
              "aggregator",
              "otherDescriptions",
              ...visitingElements,
            ]}
          />
        </div>
      </div>
      <VisitorInformation institute={view} />
    </Layout>
  );
}
