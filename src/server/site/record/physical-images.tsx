import type { View } from "../../../model/gate/view.ts";
import { sideOf, sortOf } from "../parts/naming.ts";
import { Print } from "../parts/picture.tsx";
import { useVisit } from "../visit.ts";
import { Facts } from "./facts.tsx";

type Image = View["physicalImages"][number];

function Entry({ image, item }: { image: Image; item: View }) {
  const visit = useVisit();
  const all = item.physicalImages;
  const { words, links } = visit;
  const { source, shelvedIn } = image.document;
  const copies = all.filter(({ document }) => document.source === image.id);
  return (
    <li id={image.id}>
      <div className="physical">
        <div>
          <h3>
            {sortOf(image, visit)}{" "}
            <span className="code">{[sideOf(image, visit), image.code].filter(Boolean).join(" · ")}</span>
          </h3>
          {image.kind === "photograph" ? (
            <Facts view={image} except={["code", "housing", "plates"]} />
          ) : (
            <>
              <Facts view={image} values={{ source, shelvedIn }} />
              <details>
                <summary>{words.technical}</summary>
                <Facts view={image} except={["code", "source", "shelvedIn", "side"]} />
              </details>
            </>
          )}
        </div>
        {image.picture && !visit.veils(item) && (
          <a href={links.record(item.id, [["image", image.id]])}>
            <Print picture={image.picture} of={item} alt={words.image} />
          </a>
        )}
      </div>
      {copies.length > 0 && <Generation images={copies} item={item} />}
    </li>
  );
}

function Generation({ images, item }: { images: Image[]; item: View }) {
  return (
    <ul className="lineage">
      {images.map((image) => (
        <Entry key={image.id} image={image} item={item} />
      ))}
    </ul>
  );
}

/** Each copy stands under the physical image that it was made from. */
export function PhysicalImages({ item }: { item: View }) {
  const images = item.physicalImages;
  const firsts = images.filter(({ document }) => !images.some(({ id }) => id === document.source));
  return <Generation images={firsts} item={item} />;
}
