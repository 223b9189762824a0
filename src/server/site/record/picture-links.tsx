import type { Picture, View } from "../../../model/gate/view.ts";
import { assets } from "../assets.ts";
import { scansOf, sideOf } from "../parts/naming.ts";
import { useVisit } from "../visit.ts";

/** The viewer, the download and the manifest of an item's picture. */
export function PictureLinks({ view, shown, heading }: { view: View; shown: Picture; heading: string }) {
  const visit = useVisit();
  const { words, links, absolute } = visit;
  const files = scansOf(view);
  const start = files.findIndex(({ id }) => id === shown.file);
  const viewer = {
    library: links.asset(assets.zoomLibrary),
    scans: files.map((file, at) => ({
      service: links.imageService(file.id),
      label: [sideOf(file, visit) ?? `${words.image} ${at + 1}`, file.code].filter(Boolean).join(": "),
    })),
    words: { ...words.viewer, image: words.image },
    start,
    heading,
  };
  return (
    <p className="picture-links">
      <a
        href={`${links.imageService(shown.file)}/full/max/0/default.jpg`}
        rel="nofollow"
        data-viewer={JSON.stringify(viewer)}
      >
        {words.enlarge}
      </a>
      {files[start]?.access.download && (
        <a href={links.download(shown.file)} rel="nofollow">
          {words.download}
        </a>
      )}
      <a href={absolute.manifest(view.id)}>{words.manifest}</a>
      <script type="module" src={links.asset(assets.recordScript)} />
    </p>
  );
}
