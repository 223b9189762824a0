import type { RestoreRun } from "../../../src/api/restore.ts";
import { t } from "../../language/words.ts";
import { ProgressBar } from "../../uploads/progress.tsx";
import { stageLabel } from "./words.ts";

/** `label` stands in for a stage that has no words of its own. */
export const StageProgress = ({ label, progress }: { label: string; progress: RestoreRun["progress"] }) => (
  <ProgressBar
    label={stageLabel(progress?.stage) ?? label}
    detail={
      progress ? t("{done, number} of {total, number}", { done: progress.done, total: progress.total }) : undefined
    }
    done={progress?.done}
    total={progress?.total}
  />
);
