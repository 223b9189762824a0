import { useState } from "react";
import { type OwnerPage, ownApi } from "../../../src/api/owners.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox, Form, TextArea, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { StateNotice } from "./review-state.tsx";

export function OwnPageScreen() {
  const home = useApiQuery(ownApi.home, {});
  const submit = useApiMutation(ownApi.submitPage);
  const [changes, setChanges] = useState<Partial<OwnerPage>>({});
  if (!home.data) return <QueryStatus for={home} />;
  const { page } = home.data;
  const values = { ...page.values, ...changes };
  const bind = (name: Exclude<keyof OwnerPage, "showsDetails">) => ({
    value: values[name],
    onChange: ({ target }: { target: { value: string } }) => setChanges({ ...changes, [name]: target.value }),
  });
  return (
    <Page
      title={t("Your page")}
      intro={t("It is public once your first daguerreotype is. An editor looks at each change.")}
    >
      <Form onSubmit={() => submit.mutate(values)}>
        <TextInput label={t("Name on the site")} required {...bind("name")} />
        <TextArea label={t("Introduction")} rows={5} {...bind("description")} />
        <h2>{t("Contact details")}</h2>
        <TextInput label={t("City")} {...bind("city")} />
        <TextInput label={t("E-mail")} type="email" {...bind("email")} />
        <TextInput label={t("Website")} type="url" placeholder="https://" {...bind("website")} />
        {page.isPrivate && (
          <Checkbox
            label={t("Show my details too")}
            checked={values.showsDetails}
            onChange={(showsDetails) => setChanges({ ...changes, showsDetails })}
          />
        )}
        <StateNotice {...page} />
        {submit.isSuccess && page.state === null && <Notice tone="good">{t("Saved.")}</Notice>}
        <ErrorNotice error={submit.error} />
        <Button type="submit" tone="primary" isPending={submit.isPending}>
          {t("Submit for review")}
        </Button>
      </Form>
    </Page>
  );
}
