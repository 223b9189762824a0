import type { CSSProperties } from "react";

/** Custom properties for the stylesheet. */
export const variables = (values: Record<`--${string}`, string | number>): CSSProperties => values;
