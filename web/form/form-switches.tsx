// The two controls that decide how many of a record's fields are shown.

import type { FormDepth } from "../../src/model/profiles/form.ts";
import { Button } from "../design/button.tsx";
import { SegmentedControl } from "../design/segmented-control.tsx";
import { t } from "../language/words.ts";

const depths = [
  { value: "simple", label: t("Simple form") },
  { value: "full", label: t("Full form") },
] as const;

export const DepthSwitch = (props: { value: FormDepth; onChange(depth: FormDepth): void }) => (
  <SegmentedControl label={t("Form")} options={depths} {...props} />
);

export const MoreElements = ({
  count,
  shown,
  onShow,
}: {
  count: number;
  shown: boolean;
  onShow(shown: boolean): void;
}) => (
  <div className="more-elements">
    <Button tone="link" icon={shown ? "up" : "down"} aria-expanded={shown} onPress={() => onShow(!shown)}>
      {shown ? t("Fewer fields") : t("More fields ({count})", { count })}
    </Button>
  </div>
);
