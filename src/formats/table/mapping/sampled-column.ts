/** A column as the proposal of a mapping sees it. */
export interface SampledColumn {
  header: string;
  /** Filled cells from the first rows. */
  samples: string[];
}
