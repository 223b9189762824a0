import { t } from "../../language/words.ts";
import "./site.css";
import { useEffect, useId, useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { type SiteSettings, siteApi } from "../../../src/api/site.ts";
import { basePath, callApi } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { runUndoable, showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox, Form, TextArea, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { readLogo } from "./logo.ts";
import { PagePreview } from "./preview.tsx";

const USUAL_COLOUR = "#8c3f1d";

/** Unsaved changes outlast a visit to another screen. */
let keptChanges: SiteSettings = {};

/** People write "www.example.org" for "https://www.example.org". */
function withFullAddress(settings: SiteSettings): SiteSettings {
  const website = settings.website?.trim();
  if (!website || /^(mailto:|[a-z]+:\/\/)/i.test(website)) return settings;
  return { ...settings, website: `https://${website}` };
}

export function SiteScreen() {
  useTitle("Site");
  const id = useId();
  const institute = useApiQuery(recordsApi.get, { id: useSession().institute.id });
  const [changes, setChanges] = useState(keptChanges);
  const [previewed, setPreviewed] = useState(changes);
  useEffect(() => {
    keptChanges = changes;
    const timer = setTimeout(() => setPreviewed(changes), 250);
    return () => clearTimeout(timer);
  }, [changes]);
  const preview = useApiQuery(siteApi.preview, withFullAddress(previewed), { keepPrevious: true });
  const [html, setHtml] = useState<string>();
  if (preview.data && preview.data.html !== html) setHtml(preview.data.html);
  const view = institute.data?.view;
  if (view?.kind !== "institute") return <QueryStatus for={institute} />;

  const { site, visitingAddress } = view.document;
  const values = {
    ...view.document,
    ...visitingAddress,
    colour: site?.colour,
    siteName: site?.name,
    siteIntroduction: site?.introduction,
    ...changes,
  };
  const runsSite = preview.data?.runsSite ?? true;
  const change = (more: SiteSettings) => setChanges((before) => ({ ...before, ...more }));
  const bind = (name: Exclude<keyof SiteSettings, "privateCollector" | "showsDetails">) => ({
    value: values[name] ?? "",
    onChange: ({ target }: { target: { value: string } }) => change({ [name]: target.value }),
  });
  async function save() {
    if (!(await runUndoable(callApi(siteApi.save, withFullAddress(changes)), () => "The site is updated."))) return;
    await refetchAll();
    setChanges((now) => (now === changes ? {} : now));
  }
  const isChanged = Object.keys(changes).length > 0;
  return (
    <div className="site-screen">
      <div className="site-settings">
        <Form onSubmit={save}>
          <h1>{runsSite ? t("Your public site") : t("Your page")}</h1>
          <TextInput label="Name" required {...bind("name")} />
          <TextInput
            label="Logo"
            type="file"
            accept="image/*"
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) readLogo(file).then((logoImage) => change({ logoImage }), showFailure);
            }}
          />
          {values.logoImage && (
            <div>
              <Button tone="link" onPress={() => change({ logoImage: "" })}>
                Remove the logo
              </Button>
            </div>
          )}
          {runsSite && (
            <TextInput
              label="Colour"
              help="For links and buttons. It is darkened or lightened as far as legibility needs."
              type="color"
              {...bind("colour")}
              value={values.colour || USUAL_COLOUR}
            />
          )}
          <div className="labelled">
            <label htmlFor={`${id}introduction`}>Introduction</label>
            <textarea id={`${id}introduction`} className="input" {...bind("description")} />
          </div>
          <h2>Contact details</h2>
          <TextInput label="Street and number" {...bind("street")} />
          <TextInput label="City" {...bind("city")} />
          <div className="labelled">
            <label htmlFor={`${id}hours`}>Opening hours</label>
            <textarea id={`${id}hours`} className="input" {...bind("openingHours")} />
          </div>
          <TextInput label="Telephone" type="tel" {...bind("telephone")} />
          <TextInput label="E-mail" inputMode="email" {...bind("email")} />
          <TextInput label="Website" inputMode="url" {...bind("website")} />
          <Checkbox
            label={t("Private collector")}
            checked={values.privateCollector === true}
            onChange={(privateCollector) => change({ privateCollector })}
          />
          {values.privateCollector && (
            <Checkbox
              label={t("Show my details too")}
              checked={values.showsDetails === true}
              onChange={(showsDetails) => change({ showsDetails })}
            />
          )}
          {runsSite && (
            <details open={site?.name !== undefined}>
              <summary>{t("A site that you share with other owners")}</summary>
              <div className="stack">
                <TextInput
                  label={t("Title of the site")}
                  help={t("Leave it empty to use your institute’s name.")}
                  {...bind("siteName")}
                />
                <TextArea label={t("Welcome text of the site")} {...bind("siteIntroduction")} />
              </div>
            </details>
          )}
          <p className="muted">
            Featured collections, the map and more are among <Link to="/institute">all the institute's fields</Link>.
          </p>
          <h2>No server of your own?</h2>
          <p className="muted">
            <Link to="/site/files">Get the site as plain files</Link>, which any web host can serve.
          </p>
          <div className="row site-actions">
            <Button type="submit" tone="primary" isDisabled={!isChanged}>
              Save
            </Button>
            {isChanged && (
              <Button tone="quiet" onPress={() => setChanges({})}>
                Discard
              </Button>
            )}
            <a className="push-right" href={`${basePath}/`}>
              See the site
            </a>
          </div>
        </Form>
      </div>
      <section className="site-preview" aria-label="Preview">
        <p className="label">{isChanged ? "Preview, not saved yet" : "As visitors see it"}</p>
        <ErrorNotice error={preview.error} />
        {html && <PagePreview html={html} />}
      </section>
    </div>
  );
}
