import "./zoom.css";
import { useEffect, useEffectEvent, useRef } from "react";
import { versionedImageId } from "../../../src/model/adjustments/renditions.ts";
import { staffPicturesUrl } from "../../api/client.ts";
import { showFailure } from "../../api/undoable.ts";
import { t } from "../../language/words.ts";

export const originalUrl = (file: string) => `${staffPicturesUrl}/files/${file}/original`;

/** The public site's viewer, which is served beside the zoom library. */
interface Viewer {
  loadLibrary(address: string): Promise<unknown>;
  element(tag: string, properties: object, text: string): HTMLElement;
  mountViewer(container: HTMLElement, options: object): { destroy(): void };
}

async function load() {
  const library = new URL(document.documentElement.dataset.zoomLibrary ?? "", location.href);
  const viewer: Viewer = await import(/* @vite-ignore */ new URL("viewer.js", library).href);
  return { viewer, OpenSeadragon: await viewer.loadLibrary(library.href) };
}

const viewerLabels = {
  image: t("Scan"),
  zoomIn: t("Zoom in"),
  zoomOut: t("Zoom out"),
  fit: t("Fit"),
  rotate: t("Rotate"),
  mirror: t("Mirror"),
  invert: t("Invert"),
  sideBySide: t("Side by side"),
  failed: t("This picture cannot be shown."),
};

interface Props {
  scans: { file: string; version?: string; label: string }[];
  /** The file to show first. */
  first: string;
  onClose(): void;
}

/** Deep zoom replaces only the picture, so that the user can type an inscription into the form while reading it. */
export function Zoom({ scans, first, onClose }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const mount = useEffectEvent(({ viewer, OpenSeadragon }: Awaited<ReturnType<typeof load>>, into: HTMLElement) => {
    const close = viewer.element("button", { type: "button", onclick: onClose }, t("Close"));
    const mounted = viewer.mountViewer(into, {
      OpenSeadragon,
      words: viewerLabels,
      scans: scans.map((scan) => ({
        label: scan.label,
        service: `${staffPicturesUrl}/iiif/image/${versionedImageId(scan)}`,
      })),
      start: scans.findIndex(({ file }) => file === first),
      actions: [close],
    });
    if (document.activeElement === document.body) close.focus();
    return mounted;
  });
  const scansKey = [first, ...scans.map(versionedImageId)].join();
  useEffect(() => {
    let isUnmounted = false;
    let mounted: { destroy(): void } | undefined;
    load().then((loaded) => {
      if (!isUnmounted && container.current) mounted = mount(loaded, container.current);
    }, showFailure);
    return () => {
      isUnmounted = true;
      mounted?.destroy();
    };
  }, [scansKey]);
  return <div ref={container} className="zoom" />;
}
