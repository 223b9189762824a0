import { useMemo, useRef, useState } from "react";
import { cardParts } from "../../../../src/standards/card/card.ts";
import { useSession } from "../../../app/session.ts";
import { modifierKeyName, useShortcut } from "../../../app/shortcuts.ts";
import { formatValue } from "../../../design/format.ts";
import { Icon } from "../../../design/icon.tsx";
import { Notice } from "../../../design/notices.tsx";
import { focusIn } from "../../../form/fields/field.tsx";
import { Fields } from "../../../form/fields/fields.tsx";
import { DepthSwitch } from "../../../form/form-switches.tsx";
import { cachedLabel } from "../../../form/label-cache.ts";
import { useFormDepth } from "../../../form/use-profile.ts";
import { t, term } from "../../../language/words.ts";
import { cardFieldFor, findFields, LOCAL_SECTION, type PartField, partFieldsOf, sectionsOf } from "./sections.ts";
import type { CardState } from "./use-card.ts";

const MAX_FOUND = 8;

/** The generated fields for some elements of the card's two records. */
export function PartFields({ fields, state }: { fields: PartField[]; state: CardState }) {
  return cardParts.map((part) => {
    const layout = fields.flatMap((field) => (field.part === part ? [{ ...field, isPrimary: true, section: "" }] : []));
    return (
      layout.length > 0 && (
        <fieldset key={part} disabled={state.detail?.editable === false}>
          <Fields
            kind={part}
            layout={layout}
            values={state.card[part]}
            onChange={(name, value) => state.setElement(part, name, value)}
            inheritance={state.detail?.view}
          />
        </fieldset>
      )
    );
  });
}

/** Sections stay open from one record to the next. */
const openSections = new Set([LOCAL_SECTION]);

function Section({ title, fields, state }: { title: string; fields: PartField[]; state: CardState }) {
  const [isOpen, setOpen] = useState(openSections.has(title));
  function toggle() {
    if (!openSections.delete(title)) openSections.add(title);
    setOpen(!isOpen);
  }
  const isOnCard = ({ part, name }: PartField) => state.layout.some(({ paths }) => paths.includes(`${part}.${name}`));
  const filled = fields.filter((field) => {
    const value = state.card[field.part][field.name];
    const shown = field.slice ? field.slice.read(value) : value;
    return !isOnCard(field) && formatValue(field.element, shown, cachedLabel) !== "";
  });
  return (
    <section className="card-section">
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={toggle}>
          <Icon name={isOpen ? "down" : "right"} />
          {title}
          <span className="muted truncate">{filled.map(({ element }) => term(element.label)).join(", ")}</span>
        </button>
      </h2>
      {isOpen && <PartFields fields={fields} state={state} />}
    </section>
  );
}

/** All the fields that the card has no line for: by section, or by typing a name. */
export function MoreFields({ state }: { state: CardState }) {
  const { user, can } = useSession();
  const { profile, layout } = state;
  const [text, setText] = useState("");
  const [chosenDepth, setDepth] = useFormDepth();
  const hasSimpleForm = can("cataloguer") && profile.forms.photograph?.full !== undefined;
  const depth = hasSimpleForm ? chosenDepth : "full";
  const sections = useMemo(() => {
    const fields = partFieldsOf(profile, user.role, depth).filter((field) => !cardFieldFor(field, layout));
    return sectionsOf(fields, profile);
  }, [profile, user.role, depth, layout]);
  const isSearching = text.trim() !== "";
  const found = isSearching ? findFields(partFieldsOf(profile, user.role, "full"), text).slice(0, MAX_FOUND) : [];
  const search = useRef<HTMLInputElement>(null);
  const results = useRef<HTMLDivElement>(null);
  useShortcut("k", () => {
    search.current?.focus();
    search.current?.select();
    search.current?.scrollIntoView({ block: "center" });
  });
  const notice = profile.forms.photograph?.[depth]?.notice;
  return (
    <div className="more-fields">
      <div className="row">
        <input
          ref={search}
          type="search"
          className="input"
          aria-label={t("Find a field")}
          placeholder={t("More fields: type a name, such as inscriptions ({modifierKeyName}+K)", { modifierKeyName })}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            focusIn(results.current);
          }}
        />
        {hasSimpleForm && <DepthSwitch value={depth} onChange={setDepth} />}
      </div>
      {isSearching ? (
        <div className="stack" ref={results}>
          {found.map((field) => (
            <PartFields
              key={[field.part, field.name, field.section, field.slice?.key].join()}
              fields={[field]}
              state={state}
            />
          ))}
          <p className="muted" role="status">
            {found.length === 0 && t("No field has that name. Clear the box to see them all, by section.")}
          </p>
        </div>
      ) : (
        <div>
          {notice && <Notice>{notice}</Notice>}
          {sections.map(([title, within]) => (
            <Section key={title} title={title} fields={within} state={state} />
          ))}
        </div>
      )}
    </div>
  );
}
