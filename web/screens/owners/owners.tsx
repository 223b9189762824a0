import "../review/review.css";
import { useState } from "react";
import { type OwnerSettings, ownersApi } from "../../../src/api/owners.ts";
import { callApi } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { runUndoable, showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Checkbox, Form, TextInput } from "../../design/inputs.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { rich, t } from "../../language/words.ts";
import { type Invitation, InvitationDialog } from "../people/people.tsx";

function Settings(saved: OwnerSettings) {
  const [isOpen, setOpen] = useState(saved.isOpen);
  return (
    <Form
      onSubmit={(text) =>
        runUndoable(callApi(ownersApi.configure, { isOpen, quota: Number(text("quota")) }), () => t("Saved."))
      }
    >
      <Checkbox label={t("Owners may register")} checked={isOpen} onChange={setOpen} />
      <p className="muted">
        {rich(
          "Without a <mail>mail server</mail>, you confirm each new owner here. Under <site>Site</site>, you can give the shared site a title of its own.",
          { mail: <Link to="/mail" />, site: <Link to="/site" /> },
        )}
      </p>
      <TextInput
        label={t("Uploads of each owner, in MB")}
        name="quota"
        type="number"
        min={1}
        defaultValue={saved.quota}
        required
      />
      <div>
        <Button type="submit" tone="primary">
          {t("Save")}
        </Button>
      </div>
    </Form>
  );
}

const Summary = ({ name, details }: { name: string; details: string[] }) => (
  <div className="review-summary">
    <strong>{name}</strong>
    <p className="muted">{details.join(" · ")}</p>
  </div>
);

export function OwnersScreen() {
  const list = useApiQuery(ownersApi.list, {});
  const confirm = useApiMutation(ownersApi.confirm);
  const decline = useApiMutation(ownersApi.decline);
  const change = useApiMutation(ownersApi.change);
  const [invitation, setInvitation] = useState<Invitation>();
  if (!list.data) return <QueryStatus for={list} />;
  const { runsSite, isOpen, quota, waiting, owners } = list.data;
  const onError = showFailure;
  return (
    <Page
      title={t("Owners")}
      intro={t("Collectors and institutes can describe their own daguerreotypes, which your editors then review.")}
    >
      {runsSite ? (
        <Settings key={`${isOpen} ${quota}`} isOpen={isOpen} quota={quota} />
      ) : (
        <Notice>{t("Only the institute that runs the site can take registrations.")}</Notice>
      )}
      {waiting.length > 0 && (
        <Section
          title={t("Waiting to be confirmed")}
          intro={t(
            "With a mail server they confirm themselves. Without one, confirm them here and send them their link.",
          )}
        >
          <ul className="review-list">
            {waiting.map(({ id, name, email, publicName }) => (
              <li key={id}>
                <Summary name={name} details={[email, publicName]} />
                <Button
                  aria-label={t("Confirm {name}", { name })}
                  onPress={() => confirm.mutate({ id }, { onError, onSuccess: setInvitation })}
                >
                  {t("Confirm")}
                </Button>
                <Button
                  tone="quiet"
                  aria-label={t("Decline {name}", { name })}
                  onPress={() => decline.mutate({ id }, { onError })}
                >
                  {t("Decline")}
                </Button>
              </li>
            ))}
          </ul>
        </Section>
      )}
      {owners.length > 0 && (
        <Section title={t("Registered owners")}>
          <ul className="review-list">
            {owners.map((user) => (
              <li key={user.id}>
                <Summary name={user.name} details={[user.login, user.publicName]} />
                {user.disabled && <span className="badge caution">{t("Shut out")}</span>}
                <MenuButton
                  label={t("Access")}
                  tone="quiet"
                  items={[
                    {
                      label: t("Invite to choose a password"),
                      run: () =>
                        callApi(ownersApi.invite, { id: user.id }).then(
                          (made) => setInvitation({ ...made, user }),
                          onError,
                        ),
                    },
                    {
                      label: user.disabled ? t("Let in again") : t("Shut out"),
                      run: () => change.mutate({ id: user.id, disabled: !user.disabled }, { onError }),
                    },
                  ]}
                />
              </li>
            ))}
          </ul>
        </Section>
      )}
      {invitation && <InvitationDialog {...invitation} onClose={() => setInvitation(undefined)} />}
    </Page>
  );
}
