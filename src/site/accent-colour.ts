// The institute's colour, moved towards black or white until text in it can be read on every background of the site.
type Colour = number[];

const parseHex = (hex: string): Colour => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

/** WCAG's relative luminance plus 0.05, so that dividing two of them gives their contrast ratio. */
function luminance(colour: Colour): number {
  const [red = 0, green = 0, blue = 0] = colour.map((part) =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

/** WCAG's ratio for text is 4.5. */
const MIN_CONTRAST = 4.6;

function adjustForContrast(background: string, colour: Colour, towards: number): string {
  const backgroundLuminance = luminance(parseHex(background));
  const steps = Array.from({ length: 51 }, (_, step) =>
    colour.map((part) => Math.round(part + ((towards - part) * step) / 50)),
  );
  const found = steps.find(
    (each) => (towards ? luminance(each) / backgroundLuminance : backgroundLuminance / luminance(each)) >= MIN_CONTRAST,
  );
  return `#${(found ?? colour).map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}

/** The backgrounds are the darkest of the light theme and the lightest of the dark one, in styles/common.css. */
export const accentVariables = (hex: string) => ({
  "--own-light": adjustForContrast("#ebe8e1", parseHex(hex), 0),
  "--own-dark": adjustForContrast("#1f1e1b", parseHex(hex), 255),
});
