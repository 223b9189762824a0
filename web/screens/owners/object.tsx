import { ownApi } from "../../../src/api/owners.ts";
import { daguerreobaseProfile } from "../../../src/standards/daguerreobase/profile.ts";
import { basePath } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { navigate } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { t, term } from "../../language/words.ts";
import { ObjectFields } from "./object-fields.tsx";
import { Photographs } from "./photographs.tsx";
import { StateNotice } from "./review-state.tsx";
import { useObjectForm } from "./use-object-form.ts";

const HANDLING_NOTICE = daguerreobaseProfile.forms.item?.simple?.notice ?? "";

export function OwnObjectScreen({ id }: { id: string }) {
  const query = useApiQuery(ownApi.get, { id });
  const discard = useApiMutation(ownApi.discard);
  const form = useObjectForm(id);
  const object = query.data;
  if (!object) return <QueryStatus for={query} />;
  const unread = object.problems.filter(({ code }) => code !== "required-by-profile");
  return (
    <Page title={object.fields.title || t("Describe a daguerreotype")}>
      <div className="stack">
        <StateNotice {...object} />
        {object.isPublic ? (
          <p>
            <a href={`${basePath}/records/${id}`}>{t("See it on the site")}</a>.{" "}
            {t("Your changes show there once an editor has looked at them.")}
          </p>
        ) : (
          <p className="muted">{term(HANDLING_NOTICE)}</p>
        )}
        <Photographs object={object} />
        <ObjectFields texts={{ ...object.fields, ...form.typed }} onChange={form.change} />
        {unread.map((each) => (
          <Notice key={each.field} tone="caution">
            {problemText(each)}
          </Notice>
        ))}
        <ErrorNotice error={form.error ?? discard.error} />
        <Button tone="primary" isPending={form.isSubmitting} onPress={() => form.submit(() => scrollTo(0, 0))}>
          {t("Submit for review")}
        </Button>
        <div className="row">
          <span className="muted" role="status">
            {form.isSaved ? t("All that you typed is saved.") : t("Not saved yet.")}
          </span>
          {!object.isPublic && (
            <span className="push-right">
              <Button
                tone="quiet"
                onPress={() =>
                  confirm(t("Discard this description and its photographs?")) &&
                  discard.mutate({ id }, { onSuccess: () => navigate("/") })
                }
              >
                {t("Discard")}
              </Button>
            </span>
          )}
        </div>
      </div>
    </Page>
  );
}
