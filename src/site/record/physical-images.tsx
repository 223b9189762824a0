import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { physicalImageTypeOf, sideLabelOf } from "../parts/labels.ts";
import { PictureImage } from "../parts/picture.tsx";
import { ElementList } from "./element-list.tsx";

type Image = View["physicalImages"][number];

function PhysicalImageEntry({ image, item }: { image: Image; item: View }) {
  const context = usePageContext();
  const all = item.physicalImages;
  const { words, links } = context;
  const { source, shelvedIn } = image.document;
  const copies = all.filter(({ document }) => document.source === image.id);
  return (
    <li id={image.id}>
      <div className="physical">
        <div>
          <h3>
            {physicalImageTypeOf(image, context)}{" "}
            <span className="code">{[sideLabelOf(image, context), image.code].filter(Boolean).join(" · ")}</span>
          </h3>
          {image.kind === "photograph" ? (
            <ElementList view={image} except={["code", "housing", "plates"]} />
          ) : (
            <>
              <ElementList view={image} values={{ source, shelvedIn }} />
              <details>
                <summary>{words.technical}</summary>
                <ElementList view={image} except={["code", "source", "shelvedIn", "side", "altText", "regions"]} />
              </details>
            </>
          )}
        </div>
        {image.picture && !context.needsAcknowledgement(item) && (
          <a href={links.record(item.id, [["image", image.id]])}>
            <PictureImage picture={image.picture} of={item} width="5rem" alt={image.picture.altText ?? words.image} />
          </a>
        )}
      </div>
      {copies.length > 0 && <PhysicalImageList images={copies} item={item} />}
    </li>
  );
}

function PhysicalImageList({ images, item }: { images: Image[]; item: View }) {
  return (
    <ul className="lineage">
      {images.map((image) => (
        <PhysicalImageEntry key={image.id} image={image} item={item} />
      ))}
    </ul>
  );
}

/** Each copy stands under the physical image that it was made from. */
export function PhysicalImages({ item }: { item: View }) {
  const images = item.physicalImages;
  const originals = images.filter(({ document }) => !images.some(({ id }) => id === document.source));
  return <PhysicalImageList images={originals} item={item} />;
}
