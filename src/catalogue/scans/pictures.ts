import type { Catalogue } from "../catalogue.ts";

export const publicPictures = (_catalogue: Catalogue) => ({});

export type Pictures = ReturnType<typeof publicPictures>;
