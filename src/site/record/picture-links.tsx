import { imageIdOf, versionedImageId, WHOLE_OBJECT } from "../../model/adjustments/renditions.ts";
import type { Picture, View } from "../../model/gate/view.ts";
import { assets } from "../assets.ts";
import { usePageContext } from "../page-context.ts";
import { sideLabelOf, viewableScansOf } from "../parts/labels.ts";
import { wholeObjectWords } from "../words/whole-object.ts";

/** The viewer, the download and the manifest of an item's picture. */
export function PictureLinks({ view, shown, heading }: { view: View; shown: Picture; heading: string }) {
  const context = usePageContext();
  const { words, links, absolute, language, staticSite } = context;
  const files = viewableScansOf(view);
  const start = files.findIndex(({ id }) => id === shown.file);
  const viewer = {
    library: links.asset(assets.zoomLibrary),
    scans: files.map((file, index) => ({
      service: links.imageService(imageIdOf(file.id, file.picture?.version)),
      label: [sideLabelOf(file, context) ?? `${words.image} ${index + 1}`, file.code].filter(Boolean).join(": "),
    })),
    words: { ...words.viewer, image: words.image },
    start,
    heading,
  };
  return (
    <p className="picture-links">
      <a
        href={`${links.imageService(versionedImageId(shown))}/full/max/0/default.jpg`}
        rel="nofollow"
        data-viewer={JSON.stringify(viewer)}
      >
        {words.enlarge}
      </a>
      {files[start]?.access.download && (
        <a href={links.download(versionedImageId(shown))} rel="nofollow">
          {words.download}
        </a>
      )}
      {shown.offersWhole && (
        <a href={`${links.imageService(imageIdOf(shown.file, WHOLE_OBJECT))}/full/max/0/default.jpg`} rel="nofollow">
          {wholeObjectWords[language].link}
        </a>
      )}
      {(!staticSite || staticSite.baseUrl) && <a href={absolute.manifest(view.id)}>{words.manifest}</a>}
      <script type="module" src={links.asset(assets.recordScript)} />
    </p>
  );
}
