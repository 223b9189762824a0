import type { FormDepth } from "../../src/model/profiles/form.ts";
import { SegmentedControl } from "../design/segmented-control.tsx";

const depths = [
  { value: "simple", label: "Simple form" },
  { value: "full", label: "Full form" },
] as const;

export const DepthSwitch = (props: { value: FormDepth; onChange(depth: FormDepth): void }) => (
  <SegmentedControl label="Form" options={depths} {...props} />
);
