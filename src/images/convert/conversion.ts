/** Writes one page of `source`, counted from 1, to `target` as a TIFF that sharp can read. */
export type Converter = (source: string, target: string, page: number) => Promise<Conversion>;

/** What the source says of itself, which the converted file no longer shows. */
export interface Conversion {
  pages?: number;
  resolution?: number;
  colour?: string;
  compression?: string;
  /** The size of the source, where it had to be reduced to fit into memory. */
  reducedFrom?: { width: number; height: number };
}
