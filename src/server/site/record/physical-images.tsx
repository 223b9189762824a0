import type { View } from "../../../model/gate/view.ts";
import { sortOf } from "../parts/naming.ts";
import { Print } from "../parts/picture.tsx";
import { useVisit } from "../visit.ts";
import { Facts } from "./facts.tsx";

type Image = View["physicalImages"][number];

function Entry({ image, all }: { image: Image; all: Image[] }) {
  const visit = useVisit();
  const { words, links } = visit;
  const { source, shelvedIn } = image.document;
  const copies = all.filter(({ document }) => document.source === image.id);
  return (
    <li id={image.id}>
      <div className="physical">
        <div>
          <h3>
            {sortOf(image, visit)} {image.code && <span className="code">{image.code}</span>}
          </h3>
          {image.kind === "photograph" ? (
            <Facts view={image} except={["code"]} />
          ) : (
            <>
              <Facts view={image} values={{ source, shelvedIn }} />
              <details>
                <summary>{words.technical}</summary>
                <Facts view={image} except={["code", "source", "shelvedIn"]} />
              </details>
            </>
          )}
        </div>
        {image.picture && (
          <a href={links.record(image.ancestors.at(-1)?.id ?? image.id, [["image", image.id]])}>
            <Print picture={image.picture} alt={words.image} />
          </a>
        )}
      </div>
      {copies.length > 0 && <Generation images={copies} all={all} />}
    </li>
  );
}

function Generation({ images, all }: { images: Image[]; all: Image[] }) {
  return (
    <ul className="lineage">
      {images.map((image) => (
        <Entry key={image.id} image={image} all={all} />
      ))}
    </ul>
  );
}

/** Each copy stands under the physical image that it was made from. */
export function PhysicalImages({ images }: { images: Image[] }) {
  const firsts = images.filter(({ document }) => !images.some(({ id }) => id === document.source));
  return <Generation images={firsts} all={images} />;
}
