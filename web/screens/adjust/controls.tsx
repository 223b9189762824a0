import { type ReactNode, useId } from "react";
import { Input, Label, NumberField, ToggleButton } from "react-aria-components";
import type { Adjustments } from "../../../src/model/adjustments/geometry.ts";
import { MAX_STRAIGHTEN_DEGREES } from "../../../src/model/elements/adjustments.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { Checkbox } from "../../design/inputs.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { t, term } from "../../language/words.ts";
import { cropWithMargin, type EditedScan, edges, marginsOf, mirrored, turnedBy } from "./stage-geometry.ts";

interface ControlProps {
  scan: EditedScan;
  /** An undefined value takes that adjustment away. */
  change(changed: Adjustments): void;
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <fieldset className="adjust-section">
      <legend className="label">{title}</legend>
      {children}
    </fieldset>
  );
}

interface SliderProps {
  label: string;
  value: number;
  /** It goes from minus this to this. */
  limit: number;
  step: number;
  unit: string;
  onChange(value: number): void;
}

function Slider({ label, value, limit, step, unit, onChange }: SliderProps) {
  const id = useId();
  const range = { minValue: -limit, maxValue: limit, step };
  return (
    <div className="adjust-slider">
      <label htmlFor={id}>{label}</label>
      <NumberField
        aria-label={t("{label}, in {unit}", { label, unit })}
        value={value}
        {...range}
        onChange={(typed) => onChange(typed || 0)}
      >
        <Input className="input" />
      </NumberField>
      <input
        id={id}
        type="range"
        min={-limit}
        max={limit}
        step={step}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
        onDoubleClick={() => onChange(0)}
      />
    </div>
  );
}

export function TurnControls({ scan, change }: ControlProps) {
  const { adjustments } = scan;
  // The slider turns the picture as it appears, and a mirror reverses that.
  const direction = adjustments.mirror ? -1 : 1;
  return (
    <Section title={t("Turn")}>
      <div className="adjust-buttons">
        <Button icon="turnLeft" aria-label={t("Turn left")} onPress={() => change(turnedBy(adjustments, -1))}>
          {t("Left")}
        </Button>
        <Button icon="turnRight" aria-label={t("Turn right")} onPress={() => change(turnedBy(adjustments, 1))}>
          {t("Right")}
        </Button>
        <ToggleButton
          className="button"
          isSelected={!!adjustments.mirror}
          onChange={() => change(mirrored(adjustments))}
        >
          <Icon name="mirror" /> {t("Mirror")}
        </ToggleButton>
      </div>
      <div className="adjust-straighten">
        <Slider
          label={t("Straighten")}
          unit="degrees"
          limit={MAX_STRAIGHTEN_DEGREES}
          step={0.1}
          value={(adjustments.straighten ?? 0) * direction || 0}
          onChange={(degrees) => change({ straighten: degrees * direction })}
        />
      </div>
    </Section>
  );
}

export function CropControls({ scan, change, finder }: ControlProps & { finder: ReactNode }) {
  const margins = marginsOf(scan);
  const { crop, offerWhole } = scan.adjustments;
  return (
    <Section title={t("Crop")}>
      <div className="adjust-margins">
        {edges.map((edge) => (
          <NumberField
            key={edge}
            value={Math.max(0, margins[edge])}
            minValue={0}
            maxValue={1}
            step={0.001}
            formatOptions={{ style: "percent", maximumFractionDigits: 1 }}
            onChange={(margin) => change({ crop: cropWithMargin(scan, edge, margin || 0) })}
          >
            <Label className="muted">{capitalise(term(edge))}</Label>
            <Input className="input" />
          </NumberField>
        ))}
      </div>
      {finder}
      <div>
        <Checkbox
          label={t("Offer the whole object too")}
          checked={!!crop && !!offerWhole}
          disabled={!crop}
          onChange={(isOffered) => change({ offerWhole: isOffered })}
        />
        <p className="muted">
          {crop && offerWhole
            ? t("Visitors can open the uncropped scan.")
            : t("Visitors never see what is cropped away.")}
        </p>
      </div>
    </Section>
  );
}

const negativeOptions = [
  { value: undefined, label: t("No") },
  { value: "black and white", label: t("Black and white") },
  { value: "colour", label: t("Colour") },
] as const;

export function NegativeControls({ scan, change }: ControlProps) {
  const { negative, brightness = 0 } = scan.adjustments;
  return (
    <Section title={t("Negative to positive")}>
      <SegmentedControl
        label={t("Kind of negative")}
        options={negativeOptions}
        value={negative}
        onChange={(kind) => change({ negative: kind })}
      />
      {negative && (
        <Slider
          label={t("Brightness")}
          unit={t("per cent")}
          limit={100}
          step={1}
          value={Math.round(brightness * 100)}
          onChange={(value) => change({ brightness: value / 100 })}
        />
      )}
    </Section>
  );
}
