import type { RemotePicture } from "../../model/pictures/remote.ts";
import { usePageContext } from "../page-context.ts";
import { ExternalLink, joinNodes } from "../parts/text.tsx";
import { remotePictureWords } from "../words/remote-pictures.ts";

/** Links and not images, so that a visitor's browser asks nothing of another server unbidden. */
export function RemotePictureLinks({ pictures }: { pictures: readonly RemotePicture[] }) {
  const words = remotePictureWords[usePageContext().language];
  const largest = pictures.at(-1);
  if (!largest) return null;
  const sizes = pictures.map(({ address, size }) => (
    <ExternalLink key={address} to={address}>
      {words[size]}
    </ExternalLink>
  ));
  return (
    <>
      <p>
        <a className="more-link" href={largest.address}>
          {words.heldAt} {new URL(largest.address).hostname}
        </a>
      </p>
      {sizes.length > 1 && <p className="aside">{joinNodes(sizes, " · ")}</p>}
    </>
  );
}
