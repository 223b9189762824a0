import type { ReactNode } from "react";
import { requestMaxLengths, type VisitorRequest } from "../../api/requests.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { longSides } from "../../model/picture-sizes.ts";
import { copySizes, detailsKeptDays, requestKinds, requestUses } from "../../model/requests.ts";
import type { QueryParameter } from "../links.ts";
import { formatListIds } from "../list/ids.ts";
import { usePageContext } from "../page-context.ts";
import { FormEntry, type FormState, FormStyles } from "../parts/form-entry.tsx";
import { headingOf, referenceCodeOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { PictureImage } from "../parts/picture.tsx";
import { requestWords } from "../words/requests.ts";

export type RequestFormState = FormState<keyof VisitorRequest>;

const idsParameter = (views: PublicView[]): QueryParameter => ["ids", formatListIds(views.map(({ id }) => id))];

function Pictures({ views }: { views: PublicView[] }) {
  const context = usePageContext();
  const isSingle = views.length === 1;
  return (
    <ul
      className={isSingle ? "requested single" : "requested several"}
      aria-label={requestWords[context.language].pictures}
    >
      {views.map((view) => (
        <li key={view.id}>
          {view.picture && <PictureImage of={view} picture={view.picture} size={isSingle ? "preview" : "thumbnail"} />}
          <a href={context.links.record(view.id)}>{headingOf(view, context)}</a>
          <p className="aside">{[view.date?.text, view.title && referenceCodeOf(view)].filter(Boolean).join(" · ")}</p>
        </li>
      ))}
    </ul>
  );
}

interface FrameProps {
  views: PublicView[];
  title: string;
  /** Further parameters to keep when the language changes. */
  state?: QueryParameter[];
  children: ReactNode;
}

function Frame({ views, title, state = [], children }: FrameProps) {
  return (
    <Layout title={title} state={[idsParameter(views), ...state]} noindex head={<FormStyles />}>
      <div className="suggest request">
        <div>
          <h1>{title}</h1>
          {children}
        </div>
        <Pictures views={views} />
      </div>
    </Layout>
  );
}

interface ChoiceProps<Value extends string> {
  name: "kind" | "use" | "size";
  values: readonly Value[];
  chosen: unknown;
  labelOf(value: Value): ReactNode;
}

function Choice<Value extends string>({ name, values, chosen, labelOf }: ChoiceProps<Value>) {
  return (
    <fieldset name={name}>
      <legend>{requestWords[usePageContext().language][name]}</legend>
      {values.map((value) => (
        <label key={value}>
          <input type="radio" name={name} value={value} required defaultChecked={value === chosen} />
          <span>{labelOf(value)}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function RequestPage({
  views,
  hasLeftOut,
  ...formState
}: RequestFormState & { views: PublicView[]; hasLeftOut: boolean }) {
  const { words: siteWords, language, links, number } = usePageContext();
  const words = requestWords[language];
  const { typed = { kind: "copy", size: "large" }, invalidFields, problem } = formState;
  const problems = { tooMany: words.tooMany, unreadable: siteWords.suggest.unreadable };
  const message = invalidFields
    ? `${siteWords.suggest.check} ${invalidFields.map((name) => words[name]).join(", ")}`
    : problem && problems[problem];
  const entry = (name: keyof typeof requestMaxLengths) => ({
    ...formState,
    form: "request",
    name,
    label: words[name],
    maxLength: requestMaxLengths[name],
  });
  return (
    <Frame views={views} title={words.title}>
      <p className="lede">{words.lede}</p>
      {hasLeftOut && <p className="notice">{words.leftOut}</p>}
      {message && (
        <p className="notice" role="alert">
          {message}
        </p>
      )}
      <form method="post" action={links.page("/request", [idsParameter(views)])}>
        <Choice name="kind" values={requestKinds} chosen={typed.kind} labelOf={(kind) => words.kinds[kind]} />
        <Choice
          name="size"
          values={copySizes}
          chosen={typed.size}
          labelOf={(size) => (
            <>
              {words.sizes[size]}{" "}
              {size !== "full" && <small className="aside">{words.pixels.replace("#", number(longSides[size]))}</small>}
            </>
          )}
        />
        <Choice name="use" values={requestUses} chosen={typed.use} labelOf={(use) => words.uses[use]} />
        <FormEntry {...entry("purpose")} help={words.purposeHelp} />
        <FormEntry {...entry("name")} autoComplete="name" required />
        <FormEntry {...entry("email")} help={words.emailHelp} type="email" autoComplete="email" required />
        <FormEntry {...entry("organisation")} autoComplete="organization" />
        <FormEntry {...entry("message")} help={words.messageHelp} rows={3} />
        <p className="aside">
          {words.privacy
            .replace("{answered}", String(detailsKeptDays.answered))
            .replace("{unanswered}", String(detailsKeptDays.unanswered))}
        </p>
        <button type="submit" className="button">
          {words.send}
        </button>
      </form>
    </Frame>
  );
}

export function RequestSentPage({ views }: { views: PublicView[] }) {
  const { words, language, links } = usePageContext();
  const only = views.length === 1 ? views[0] : undefined;
  return (
    <Frame views={views} title={words.suggest.thanks} state={[["sent", "1"]]}>
      <p className="lede">{requestWords[language].thanksText}</p>
      <p className="next-links">
        <a className="more-link" href={only ? links.record(only.id) : links.collections()}>
          {only ? words.suggest.back : words.allCollections}
        </a>
      </p>
    </Frame>
  );
}
