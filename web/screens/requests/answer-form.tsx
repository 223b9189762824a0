import { useState } from "react";
import { z } from "zod";
import { answerMaxLengths, type RequestDetail, type RequestedItem, requestsApi } from "../../../src/api/requests.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { waiversFor } from "../../../src/model/gate/waivers.ts";
import { longSides, printedLength } from "../../../src/model/picture-sizes.ts";
import { type CopySize, copySizes, linkDays } from "../../../src/model/requests.ts";
import { refetchAll, useApiMutation } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber, labelFor } from "../../design/format.ts";
import { Checkbox, Form, Select, TextArea, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { Section } from "../../design/page.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { locale } from "../../language/language.ts";
import { t, term } from "../../language/words.ts";
import { RequestedPicture } from "./picture.tsx";
import { sizeLabels } from "./wording.ts";

interface Decision {
  granted: boolean;
  /** The scans that the link is to give, with the restrictions that stood on them when they were chosen. */
  scans: StaffView[];
}

const choices = [
  { value: true, label: t("Grant") },
  { value: false, label: t("Decline") },
];

const isRestricted = ({ obstacles }: StaffView) => obstacles.length > 0;

/** A restricted picture starts as declined, so that no restriction is waived by default. */
function firstDecision(
  { view, scans, granted, files, withheldSince }: RequestedItem,
  { kind }: RequestDetail,
): Decision {
  const available = scans.filter(({ access }) => access.record);
  const usual = kind === "copy" ? available.slice(0, 1) : [];
  const chosen = granted ? available.filter(({ id }) => files.includes(id)) : usual;
  if (granted !== null) return { granted: granted && !withheldSince, scans: chosen };
  return { granted: view !== null && ![view, ...chosen].some(isRestricted), scans: chosen };
}

function scanLabel({ document, picture }: StaffView, position: number): string {
  const side =
    "side" in document && document.side
      ? capitalise(term(document.side))
      : t("Scan {number}", { number: position + 1 });
  return picture ? `${side}, ${formatNumber(picture.width)} × ${formatNumber(picture.height)}` : side;
}

/** No scan is enlarged, so staff should know before they charge for a print that it cannot give. */
function SmallScanNotice({ scans, size }: { scans: StaffView[]; size: CopySize }) {
  const sides = scans.flatMap(({ picture }) => (picture ? Math.max(picture.width, picture.height) : []));
  const shortest = Math.min(...sides);
  if (size === "medium" || shortest >= longSides.large) return null;
  return (
    <p className="caution">
      {t("A small scan for print. At 300 ppi its long side prints at {length, number} cm.", {
        length: printedLength(shortest),
      })}
    </p>
  );
}

function DecisionControls({
  item,
  size,
  decision,
  onChange,
}: {
  item: RequestedItem;
  /** The size that the visitor asked for. */
  size: CopySize;
  decision: Decision;
  onChange(next: Decision): void;
}) {
  const { view, scans } = item;
  if (!view?.access.record) return <p className="muted">{t("It is not public now, so it cannot be granted.")}</p>;
  function chooseScan(scan: StaffView, isChosen: boolean) {
    const others = decision.scans.filter(({ id }) => id !== scan.id);
    onChange({ ...decision, scans: isChosen ? [...others, scan] : others });
  }
  return (
    <>
      <SegmentedControl
        label={t("Decision on {label}", { label: labelFor(view) })}
        options={choices}
        value={decision.granted}
        onChange={(granted) =>
          onChange({ granted, scans: scans.filter((scan) => decision.scans.some(({ id }) => id === scan.id)) })
        }
      />
      {decision.granted && (
        <>
          {scans.map((scan, position) => (
            <Checkbox
              key={scan.id}
              label={
                scan.access.record
                  ? scanLabel(scan, position)
                  : t("{label} (not public)", { label: scanLabel(scan, position) })
              }
              disabled={!scan.access.record}
              checked={decision.scans.some(({ id }) => id === scan.id)}
              onChange={(isChosen) => chooseScan(scan, isChosen)}
            />
          ))}
          {decision.scans.length === 0 && (
            <p className="muted">
              {t("Permission only, with no file.")} {scans.length === 0 && t("To give one, add a scan first.")}
            </p>
          )}
          <SmallScanNotice scans={decision.scans} size={size} />
          {decision.scans.some(isRestricted) && (
            <p className="caution">{t("This waives its restriction, for this link alone.")}</p>
          )}
        </>
      )}
    </>
  );
}

function submitLabel(granted: number, asked: number): string {
  if (granted === 0) return t("Decline the request");
  return granted === asked
    ? t("Grant {asked, plural, one {# picture} other {# pictures}}", { asked })
    : t("Grant {granted} and decline {number}", { granted, number: asked - granted });
}

export function AnswerForm({ request, onDone }: { request: RequestDetail; onDone(): void }) {
  const { id, items, answer, visitor, canMail } = request;
  const send = useApiMutation(requestsApi.answer);
  const [decisions, setDecisions] = useState(
    () => new Map(items.map((item) => [item.record, firstDecision(item, request)])),
  );
  const decisionOn = (item: RequestedItem) => decisions.get(item.record) ?? firstDecision(item, request);
  const granted = items.filter((item) => item.view?.access.record && decisionOn(item).granted);
  const givesFiles = granted.some((item) => decisionOn(item).scans.length > 0);
  const unrestricted = items.filter(({ view, scans }) => view && ![view, ...scans].some(isRestricted));
  function decide(some: RequestedItem[], isGranted: boolean) {
    const changed = some.map((item) => [item.record, { ...decisionOn(item), granted: isGranted }] as const);
    setDecisions(new Map([...decisions, ...changed]));
  }

  function submit(text: (name: string) => string) {
    const grants = granted.map((item) => ({
      record: item.record,
      files: decisionOn(item).scans.map((scan) => ({ file: scan.id, waivers: waiversFor(scan.obstacles) })),
    }));
    const terms = { size: z.enum(copySizes).safeParse(text("size")).data, days: Number(text("days")) };
    const words = { usedIn: text("usedIn"), fee: text("fee"), reply: text("reply") };
    // A refusal may be due to a change that is not on screen yet.
    send.mutate(
      { id, basedOn: answer?.at, granted: grants, ...terms, ...words },
      { onSuccess: onDone, onError: refetchAll },
    );
  }
  const language = new Intl.DisplayNames(locale, { type: "language" }).of(visitor?.language ?? "en");
  return (
    <Form onSubmit={submit}>
      <div className="row">
        <h2>{t("Pictures")}</h2>
        {items.length > 1 && (
          <span className="row push-right">
            <Button tone="quiet" onPress={() => decide(unrestricted, true)}>
              {unrestricted.length === items.length ? t("Grant all") : t("Grant all unrestricted")}
            </Button>
            <Button tone="quiet" onPress={() => decide(items, false)}>
              {t("Decline all")}
            </Button>
          </span>
        )}
      </div>
      <ul className="request-pictures">
        {items.map((item) => (
          <RequestedPicture key={item.record} item={item}>
            <DecisionControls
              item={item}
              size={request.size}
              decision={decisionOn(item)}
              onChange={(next) => setDecisions(new Map(decisions).set(item.record, next))}
            />
          </RequestedPicture>
        ))}
      </ul>
      <Section
        title={t("Your answer")}
        intro={
          canMail
            ? t(
                "It is e-mailed to {email}, with a link. If there is a fee to be paid first, answer once it has been.",
                { email: visitor?.email },
              )
            : t("No mail server is set up, so you get a link to send yourself.")
        }
      >
        {givesFiles && (
          <Select
            label={t("Size of the files")}
            help={t("JPEGs with the credit line embedded. None is enlarged.")}
            name="size"
            defaultValue={answer?.size ?? request.size}
          >
            {copySizes.map((size) => (
              <option key={size} value={size}>
                {sizeLabels[size]}
              </option>
            ))}
          </Select>
        )}
        {granted.length > 0 && (
          <TextInput
            label={t("Used in")}
            help={t("Kept with each picture for good, so take out what is personal.")}
            name="usedIn"
            defaultValue={answer?.usedIn || (request.use === "private" ? "" : visitor?.purpose)}
            maxLength={answerMaxLengths.usedIn}
          />
        )}
        <TextInput
          label={t("Fee (optional)")}
          help={t("A note for the visitor, such as “€25, invoice to follow”. No payment is taken here.")}
          name="fee"
          defaultValue={answer?.fee}
          maxLength={answerMaxLengths.fee}
        />
        <TextArea
          label={t("Message (optional)")}
          help={t("The visitor used the site in {language}.", { language })}
          name="reply"
          rows={4}
          defaultValue={answer?.reply}
          maxLength={answerMaxLengths.reply}
        />
        <TextInput
          label={t("Days that the link works")}
          name="days"
          type="number"
          min={1}
          max={linkDays.most}
          defaultValue={linkDays.usual}
          required
        />
        <ErrorNotice error={send.error} />
        <div className="row">
          <Button type="submit" tone="primary" isPending={send.isPending}>
            {submitLabel(granted.length, items.length)}
          </Button>
          {answer && (
            <Button tone="quiet" onPress={onDone}>
              {t("Cancel")}
            </Button>
          )}
        </div>
      </Section>
    </Form>
  );
}
