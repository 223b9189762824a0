import type { Picture, PublicView, View } from "../../model/gate/view.ts";
import { offeredRemotePictures } from "../../model/pictures/remote.ts";
import { daguerreotypesOf, Housing } from "../daguerreotype/housing.tsx";
import { findSimilarObjects, SimilarObjectsList } from "../daguerreotype/similar-objects.tsx";
import { ListButton } from "../list/controls.tsx";
import { type PageContext, usePageContext } from "../page-context.ts";
import { ItemList } from "../parts/items.tsx";
import {
  ancestorTitleOf,
  descriptionIn,
  headingOf,
  referenceCodeOf,
  sideLabelOf,
  viewableScansOf,
} from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { PictureImage } from "../parts/picture.tsx";
import { Prose } from "../parts/text.tsx";
import { Advisory } from "../record/advisory.tsx";
import { ItemDetails } from "../record/element-list.tsx";
import { Breadcrumbs, Heading } from "../record/heading.tsx";
import { Metadata } from "../record/metadata.tsx";
import { PhysicalImages } from "../record/physical-images.tsx";
import { PictureLinks } from "../record/picture-links.tsx";
import { PreviousNextLinks } from "../record/previous-next.tsx";
import { Regions, SuggestRegionLink } from "../record/regions.tsx";
import { RemotePictureLinks } from "../record/remote-pictures.tsx";
import { Reuse } from "../record/reuse.tsx";
import { Rights } from "../record/rights.tsx";
import { loadStoriesShowing, StoriesSection } from "../story/teasers.tsx";

const RELATED_PICTURES = 4;

function Scans({ view, shown }: { view: View; shown: Picture }) {
  const context = usePageContext();
  const { words, links } = context;
  const scans = viewableScansOf(view).flatMap((file) =>
    file.picture ? [{ picture: file.picture, side: sideLabelOf(file, context) }] : [],
  );
  if (scans.length < 2) return null;
  return (
    <nav className="scans" aria-label={words.images}>
      {scans.map(({ picture, side }, index) => (
        <a
          key={picture.file}
          href={links.record(view.id, [["image", picture.file]])}
          aria-current={picture.file === shown.file ? "true" : undefined}
        >
          <PictureImage picture={picture} of={view} width="6rem" alt={side ? "" : `${words.image} ${index + 1}`} />
          {side}
        </a>
      ))}
    </nav>
  );
}

function Availability({ view }: { view: View }) {
  const { words } = usePageContext();
  const files = view.physicalImages.filter(({ kind }) => kind === "digital-file");
  const withheld = [view, ...files].some(({ access }) => !access.images);
  if (withheld) return <p className="notice">{view.picture ? words.someWithheld : words.withheld}</p>;
  const remote = offeredRemotePictures(view);
  if (remote.length > 0) return <RemotePictureLinks pictures={remote} />;
  return view.picture ? null : <p className="aside">{words.noImage}</p>;
}

export async function itemPage(context: PageContext, view: PublicView<"item">) {
  const { reader, words, links, parameters } = context;
  const title = headingOf(view, context);
  const pictures = view.physicalImages.flatMap(({ picture }) => picture ?? []);
  const chosen = pictures.find(({ file }) => file === parameters.get("image"));
  const shown = chosen ?? view.picture ?? undefined;
  const isCovered = shown !== undefined && context.needsAcknowledgement(view);
  const parent = view.ancestors.at(-1);
  const related = await reader.relatedTo(view, RELATED_PICTURES);
  const position = parent && (await reader.positionInResults(view.id, { parent: parent.id, sort: "code" }));
  const stories = await loadStoriesShowing(reader, view);
  const similar = await findSimilarObjects(reader, view);
  return (
    <Layout
      title={title}
      state={chosen ? [["image", chosen.file]] : []}
      head={<Metadata view={view} picture={shown} />}
    >
      <div className="record-navigation">
        <Breadcrumbs view={view} />
        <PreviousNextLinks position={position} />
      </div>
      <div className={shown ? "exhibit" : "opening"}>
        {isCovered && (
          <div className="stage">
            <Advisory view={view} image={chosen?.file} />
          </div>
        )}
        {shown && !isCovered && (
          <div className="stage">
            <PictureImage picture={shown} of={view} size="preview" alt={shown.altText ?? title} eager />
            <Regions view={view} picture={shown} />
            <Scans view={view} shown={shown} />
          </div>
        )}
        <div className="wall-label">
          <Heading view={view} above={(view.title && referenceCodeOf(view)) || null} />
          <Availability view={view} />
          {!isCovered && <Advisory view={view} hasPictures={shown !== undefined} />}
          {shown && !isCovered && <PictureLinks view={view} shown={shown} heading={title} />}
          <ListButton view={view} />
          {shown && <SuggestRegionLink view={view} picture={shown} />}
          {shown && <Rights view={view} />}
        </div>
        {!shown && <Rights view={view} />}
      </div>
      <div className="columns">
        <section className="band">
          <h2>{words.details}</h2>
          <Prose {...descriptionIn(view, context)} />
          <ItemDetails view={view} />
        </section>
        {view.physicalImages.length > 0 && (
          <section className="band">
            <h2>{words.physicalImages}</h2>
            <PhysicalImages item={view} />
          </section>
        )}
      </div>
      {daguerreotypesOf(view).map((photograph) => (
        <Housing key={photograph.id} photograph={photograph} />
      ))}
      {similar.map((each) => (
        <SimilarObjectsList key={each.value} similar={each} of={view} />
      ))}
      <StoriesSection title={words.stories.showing} teasers={stories} />
      <Reuse view={view} picture={shown} />
      {parent && related.length > 0 && (
        <section className="band">
          <h2>{words.relatedPictures}</h2>
          <ItemList views={related} even />
          <p className="more-from">
            <a className="more-link" href={links.record(parent.id)}>
              {words.nearby} {ancestorTitleOf(parent, context).text}
            </a>
          </p>
        </section>
      )}
    </Layout>
  );
}
