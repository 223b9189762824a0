import { MAX_LOGO_LENGTH } from "../../../src/api/site.ts";
import { t } from "../../language/words.ts";

/** Twice the size at which the site's header shows a logo, for sharp screens. */
const LOGO_BOX = { width: 320, height: 88 };

const dataUrlOf = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

/** Any picture that the browser can show, as a small PNG in base64. So an SVG's scripts never reach the site. */
export async function readLogo(file: File): Promise<string> {
  const unreadable = new Error(
    t("{name} cannot be used as a logo. Choose a PNG, JPEG, WebP or SVG picture.", { name: file.name }),
  );
  const image = Object.assign(new Image(), { src: await dataUrlOf(file) });
  await image.decode().catch(() => Promise.reject(unreadable));
  const scale = Math.min(LOGO_BOX.width / image.width, LOGO_BOX.height / image.height);
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw unreadable;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, width, height);
  const [, png] = canvas.toDataURL("image/png").split(",");
  if (!png || png.length > MAX_LOGO_LENGTH) throw unreadable;
  return png;
}
