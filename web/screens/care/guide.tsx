import { useState } from "react";
import { yearOf } from "../../../src/model/dates/calendar.ts";
import { readDate } from "../../../src/model/dates/read.ts";
import { photograph } from "../../../src/model/elements/sepiades/photograph.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import * as lists from "../../../src/model/lists/physical.ts";
import { choiceText } from "../../../src/model/lists/value-list.ts";
import { lengthInMillimetres } from "../../../src/model/records/millimetres.ts";
import {
  isUnusual,
  likelyProcesses,
  type ProcessClues,
  usualBases,
} from "../../../src/standards/sepiades/process-guide.ts";
import { type ProcessTraits, STILL_USED } from "../../../src/standards/sepiades/process-traits.ts";
import { formatsOfSize } from "../../../src/standards/sepiades/standard-formats.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox, Select, TextInput } from "../../design/inputs.tsx";
import { Notice } from "../../design/notices.tsx";
import { Field } from "../../form/fields/field.tsx";
import { asText, type FormValues, isEmptyValue, parseTypedNumber } from "../../form/values.ts";
import { rich, t, term, terms } from "../../language/words.ts";
import { CarePage } from "./care-page.tsx";

export const primaryElements = ["colour", "polarity", "transparency", "base"] as const;
const INITIAL_PROCESS_COUNT = 6;

/** `answers` holds the four primary elements, and `height`, `width`, `unit` and `date` as typed. */
function toProcessClues(answers: FormValues): ProcessClues {
  const { earliest, latest } = readDate(asText(answers.date));
  const side = (name: string) => lengthInMillimetres(parseTypedNumber(asText(answers[name])), asText(answers.unit));
  return {
    colour: lists.colours.match(asText(answers.colour)),
    polarity: lists.polarities.match(asText(answers.polarity)),
    transparency: lists.transparencies.match(asText(answers.transparency)),
    base: photograph.base.schema.safeParse(answers.base).data,
    height: side("height"),
    width: side("width"),
    from: earliest ? yearOf(earliest) : undefined,
    to: latest ? yearOf(latest) : undefined,
  };
}

interface Props {
  start?: FormValues;
  /** Called when the user picks a result. Without it, the guide has no "Use" buttons. */
  onUse?(answers: FormValues, found: { process?: ProcessTraits["process"]; standardFormat?: string }): void;
}

export function Guide({ start, onUse }: Props) {
  const [answers, setAnswers] = useState<FormValues>({ unit: "mm", ...start });
  const [showsAll, setShowsAll] = useState(false);
  const inputProps = (name: string) => ({
    value: asText(answers[name]),
    onChange: ({ target }: { target: { value: string } }) => setAnswers({ ...answers, [name]: target.value }),
  });
  const clues = toProcessClues(answers);
  const formats = clues.height && clues.width ? formatsOfSize(clues.height, clues.width) : [];
  const likely = Object.values(clues).every(isEmptyValue) ? [] : likelyProcesses(clues);
  const [chosenFormat, setChosenFormat] = useState<string>();
  // The first matching format is ticked until the user picks another, or unticks it ("").
  const tickedFormat = formats.find(({ name }) => name === chosenFormat) ?? formats[0];
  const standardFormat = chosenFormat === "" ? undefined : tickedFormat?.name;
  return (
    <div className="guide">
      <div className="stack">
        {primaryElements.map((name) => (
          <Field
            key={name}
            kind="photograph"
            path={name}
            element={photograph[name]}
            value={answers[name]}
            onChange={(value) => setAnswers({ ...answers, [name]: value })}
          />
        ))}
        <p className="muted">
          {t("Usual bases for these answers: {clues}.", { clues: terms(usualBases(clues).join(", ")) })}
        </p>
        <div className="guide-size">
          <TextInput label={t("Height")} inputMode="decimal" {...inputProps("height")} />
          <TextInput label={t("Width")} inputMode="decimal" {...inputProps("width")} />
          <Select label={t("Unit")} {...inputProps("unit")}>
            {lists.units.values.map((unit) => (
              <option key={unit}>{unit}</option>
            ))}
          </Select>
        </div>
        <TextInput label={t("Date")} placeholder="1870s, c. 1900" {...inputProps("date")} />
      </div>
      <div className="stack" aria-live="polite">
        {isUnusual(clues) && (
          <Notice tone="caution">{t("That base is unusual with these answers, but may be right.")}</Notice>
        )}
        {formats.map(({ name, part, country }) => (
          <p key={name} className="notice good">
            <span>
              {rich("<strong>{name}.</strong> The size fits its {part} ({country}).", {
                strong: <strong />,
                name: capitalise(term(name)),
                part: term(part),
                country: terms(country),
              })}
            </span>
            {onUse && (
              <Checkbox
                label={t("Fill in {name} as the standard format", { name })}
                checked={name === standardFormat}
                onChange={(on) => setChosenFormat(on ? name : "")}
              />
            )}
          </p>
        ))}
        {likely.length === 0 && (
          <p className="empty muted">{t("Answer what you can, and the likely processes appear here.")}</p>
        )}
        <ol className="likely-processes">
          {likely
            .slice(0, showsAll ? undefined : INITIAL_PROCESS_COUNT)
            .map(({ process, years: [from, to], sign, doubts }) => (
              <li key={choiceText(process)}>
                <div>
                  <strong>{capitalise(term(choiceText(process)))}</strong>{" "}
                  <span className="muted">{to === STILL_USED ? t("since {from}", { from }) : `${from}–${to}`}</span>
                  <p className="muted">{term(sign)}</p>
                  {doubts.length > 0 && (
                    <p className="field-note warning">
                      {t("But {doubts}.", { doubts: doubts.map(problemText).join("; ") })}
                    </p>
                  )}
                </div>
                {onUse && (
                  <Button
                    aria-label={t("Use {process}", { process: term(choiceText(process)) })}
                    onPress={() => onUse(answers, { process, standardFormat })}
                  >
                    {t("Use")}
                  </Button>
                )}
              </li>
            ))}
        </ol>
        <div className="row">
          {!showsAll && likely.length > INITIAL_PROCESS_COUNT && (
            <Button tone="link" icon="down" onPress={() => setShowsAll(true)}>
              {t("{number} less likely", { number: likely.length - INITIAL_PROCESS_COUNT })}
            </Button>
          )}
          {onUse && likely.length > 0 && (
            <span className="push-right">
              <Button tone="link" onPress={() => onUse(answers, { standardFormat })}>
                {t("Fill in my answers, without a process")}
              </Button>
            </span>
          )}
        </div>
      </div>
    </div>
  );
}

export const GuideScreen = () => (
  <CarePage
    intro={t("From what anyone can see to the likely processes. It suggests; only an expert's examination settles it.")}
  >
    <Guide />
  </CarePage>
);
