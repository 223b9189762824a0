import type { CSSProperties } from "react";

/** Custom properties for the stylesheet. */
export const cssVariables = (values: Record<`--${string}`, string | number>): CSSProperties => values;
