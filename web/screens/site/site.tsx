import { rich, t, term } from "../../language/words.ts";
import "./site.css";
import { useEffect, useId, useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { type SiteSettings, siteApi } from "../../../src/api/site.ts";
import { arkPrefix } from "../../../src/model/elements/site.ts";
import { basePath, callApi } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { runUndoable, showFailure } from "../../api/undoable.ts";
import { isLocalAddress, Link, useLocation } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox, Form, TextArea, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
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

const PlainFilesOffer = () =>
  rich("<link>Get the site as plain files</link>, which any web host can serve.", { link: <Link to="/site/files" /> });

export function SiteScreen() {
  useTitle(t("Site"));
  const id = useId();
  const wantedField = useLocation().parameters.get("field");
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
    if (!(await runUndoable(callApi(siteApi.save, withFullAddress(changes)), () => t("The site is updated.")))) return;
    await refetchAll();
    setChanges((now) => (now === changes ? {} : now));
  }
  const isChanged = Object.keys(changes).length > 0;
  return (
    <div className="site-screen">
      <div className="site-settings">
        <Form onSubmit={save}>
          <h1>{runsSite ? t("Your public site") : t("Your page")}</h1>
          {isLocalAddress() && (
            <Notice tone="caution">
              <p>
                {t("Only this computer can open the site at this address.")} <PlainFilesOffer />
              </p>
            </Notice>
          )}
          <TextInput label={t("Name")} required {...bind("name")} />
          <TextInput
            label={t("Logo")}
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
                {t("Remove the logo")}
              </Button>
            </div>
          )}
          {runsSite && (
            <TextInput
              label={t("Colour")}
              help={t("For links and buttons. It is darkened or lightened as far as legibility needs.")}
              type="color"
              {...bind("colour")}
              value={values.colour || USUAL_COLOUR}
            />
          )}
          <div className="labelled">
            <label htmlFor={`${id}introduction`}>{t("Introduction")}</label>
            <textarea id={`${id}introduction`} className="input" {...bind("description")} />
          </div>
          <h2>{t("Contact details")}</h2>
          <TextInput label={t("Street and number")} {...bind("street")} />
          <TextInput label={t("City")} {...bind("city")} />
          <div className="labelled">
            <label htmlFor={`${id}hours`}>{t("Opening hours")}</label>
            <textarea id={`${id}hours`} className="input" {...bind("openingHours")} />
          </div>
          <TextInput label={t("Telephone")} type="tel" {...bind("telephone")} />
          <TextInput label={t("E-mail")} inputMode="email" autoFocus={wantedField === "email"} {...bind("email")} />
          <TextInput label={t("Website")} inputMode="url" {...bind("website")} />
          <TextInput label={term(arkPrefix.label)} help={term(arkPrefix.help)} {...bind("arkPrefix")} />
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
            {rich("Featured collections, the map and more are among <link>all the institute's fields</link>.", {
              link: <Link to="/institute" />,
            })}
          </p>
          {!isLocalAddress() && (
            <>
              <h2>{t("No server of your own?")}</h2>
              <p className="muted">
                <PlainFilesOffer />
              </p>
            </>
          )}
          <div className="row site-actions">
            <Button type="submit" tone="primary" isDisabled={!isChanged}>
              {t("Save")}
            </Button>
            {isChanged && (
              <Button tone="quiet" onPress={() => setChanges({})}>
                {t("Discard")}
              </Button>
            )}
            <a className="push-right" href={`${basePath}/`}>
              {t("See the site")}
            </a>
          </div>
        </Form>
      </div>
      <section className="site-preview" aria-label={t("Preview")}>
        <p className="label">{isChanged ? t("Preview, not saved yet") : t("As visitors see it")}</p>
        <ErrorNotice error={preview.error} />
        {html && <PagePreview html={html} />}
      </section>
    </div>
  );
}
