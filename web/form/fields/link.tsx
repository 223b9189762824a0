import { use, useEffect, useRef, useState } from "react";
import { isSharedKind } from "../../../src/model/accounts/roles.ts";
import { conceptFilterOf, linkToName, splitValues } from "../../../src/standards/card/card.ts";
import { Icon } from "../../design/icon.tsx";
import { t } from "../../language/words.ts";
import { cachedLabel } from "../label-cache.ts";
import { registerPendingInput } from "../pending-inputs.ts";
import { KeepsTypedNames } from "../typed-names.ts";
import { asList, asText } from "../values.ts";
import type { ControlProps } from "./control.ts";
import { NamesInput } from "./names-input.tsx";
import { RecordPicker } from "./picker.tsx";

interface LinksProps extends Pick<ControlProps<"link">, "element" | "labelProps"> {
  ids: string[];
  setIds(ids: readonly string[]): void;
}

/** A half-typed name becomes a chip when the field is left or the form is saved, so that it is never lost. */
function NameLinks({ element, labelProps, ids, setIds }: LinksProps) {
  const [text, setText] = useState("");
  function change(links: readonly string[], remainingText: string) {
    setText(remainingText);
    if (links !== ids) setIds(links);
  }
  const keepTyped = async () => change([...ids, ...splitValues(text).map(linkToName)], "");
  useEffect(() => (text ? registerPendingInput(keepTyped) : undefined));
  return (
    <NamesInput
      element={element}
      labelProps={labelProps}
      links={ids}
      text={text}
      placeholder={element.scheme ? t("Choose or type") : t("Type to find or add")}
      onChange={change}
      onBlur={() => text && document.hasFocus() && keepTyped()}
    />
  );
}

/** The linked records as chips, and a picker. The picker is always mounted, so that it keeps the focus. */
function RecordLinks({ element, labelProps, ids, setIds }: LinksProps) {
  const container = useRef<HTMLDivElement>(null);
  const remove = (id: string) => {
    setIds(ids.filter((each) => each !== id));
    container.current?.querySelector("input")?.focus();
  };
  return (
    <div className={`input links${ids.length > 0 ? " filled" : ""}`} ref={container}>
      {ids.map((id) => (
        <button
          key={id}
          type="button"
          className="chip"
          aria-label={t("Take off {id}", { id: cachedLabel(id) })}
          onClick={() => remove(id)}
        >
          <span className="truncate">{cachedLabel(id)}</span>
          <Icon name="close" />
        </button>
      ))}
      <RecordPicker
        kinds={element.to}
        {...conceptFilterOf(element)}
        labelProps={labelProps}
        onPick={({ id }) => setIds([...ids, id])}
      />
    </div>
  );
}

export function LinkControl({ element, value, onChange, labelProps }: ControlProps<"link">) {
  const ids = (element.repeats ? asList(value) : [value]).map(asText).filter(Boolean);
  const setIds = (next: readonly string[]) => onChange(element.repeats ? [...new Set(next)] : next.at(-1));
  const takesNames = use(KeepsTypedNames) && element.to.length === 1 && element.to.every(isSharedKind);
  const Links = takesNames ? NameLinks : RecordLinks;
  return <Links element={element} labelProps={labelProps} ids={ids} setIds={setIds} />;
}
