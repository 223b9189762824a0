export interface ProgressReport {
  stage: string;
  done: number;
  total: number;
}

/** Called often during long work; the listener decides how often to show it. */
export type Progress = (report: ProgressReport) => void;
