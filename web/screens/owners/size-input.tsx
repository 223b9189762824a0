import { TextInput } from "../../design/inputs.tsx";
import { t } from "../../language/words.ts";

const MISSING = "?";

interface Props {
  label: string;
  help: string;
  hasDepth: boolean;
  /** Such as "95 × 80 × 15 mm". */
  text: string;
  onChange(text: string): void;
}

/** Letters do not stay in the box, so a unit is known by its first: "8,2 cm" must not become 8,2 mm. */
function unitTypedIn(value: string): string | undefined {
  if (/^[\d.,\s]+c/i.test(value)) return "cm";
  return /^[\d.,\s]+["”i]/i.test(value) ? "in" : undefined;
}

/** A number for each side, since a phone's keypad has no × and no unit. */
export function SizeInput({ label, help, hasDepth, text, onChange }: Props) {
  const [, numbers = "", unit = "mm"] = /^(.*?)(?: ([a-z]+))?$/.exec(text) ?? [];
  const typed = numbers.split(/ [x×] /);
  const names = [t("Height"), t("Width"), ...(hasDepth ? [t("Depth")] : [])];
  const sides = names.map((_name, at) => (typed[at] ?? "").replace(MISSING, ""));
  function change(at: number, value: string) {
    const changed = sides.with(at, value.replace(/[^\d.,]/g, ""));
    const figures = changed.map((side) => side || MISSING).join(" × ");
    onChange(changed.some(Boolean) ? `${figures} ${unitTypedIn(value) ?? unit}` : "");
  }
  return (
    <fieldset className="owner-size">
      <legend>{label}</legend>
      <div>
        {names.map((name, at) => (
          <TextInput
            key={name}
            label={`${name} (${unit})`}
            inputMode="decimal"
            value={sides[at]}
            onChange={({ target }) => change(at, target.value)}
          />
        ))}
      </div>
      <p className="muted">{help}</p>
    </fieldset>
  );
}
