import type { Depth } from "../../src/model/profiles/form.ts";
import { Switch } from "../design/switch.tsx";

const depths = [
  { value: "simple", label: "Simple form" },
  { value: "full", label: "Full form" },
] as const;

export const DepthSwitch = (props: { value: Depth; onChange(depth: Depth): void }) => (
  <Switch label="Form" options={depths} {...props} />
);
