/** The sizes in which pictures are handed out together, as the long side in pixels. None is ever enlarged. */
export const longSides = { small: 800, medium: 1600, large: 3000, full: Number.POSITIVE_INFINITY } as const;

const PRINT_PIXELS_PER_CM = 300 / 2.54;

/** How many centimetres these pixels cover at 300 ppi, the resolution that printers ask for. */
export const printedLength = (pixels: number) => Math.round(pixels / PRINT_PIXELS_PER_CM);

/** "original" is the file as it came in; all others are JPEGs. */
export const pictureSizes = ["small", "medium", "large", "full", "original"] as const;
export type PictureSize = (typeof pictureSizes)[number];

/** A visitor gets the largest size one picture at a time, from its page. */
export const visitorSizes = ["small", "medium", "large"] as const satisfies PictureSize[];

/** The JPEGs at fixed addresses, as the long side in pixels. A smaller picture is never enlarged. */
export const displaySizes = { thumbnail: 640, preview: 1600 } as const;
export type DisplaySize = keyof typeof displaySizes;

/** The long sides of the WebP pictures among which a browser chooses. They are few, since each may be cached. */
export const screenSizes = [240, 400, 560, 800, 1120] as const;
export type ScreenSize = (typeof screenSizes)[number];
