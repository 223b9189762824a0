import { useState } from "react";
import { z } from "zod";
import { peopleApi } from "../../../src/api/people.ts";
import type { OutputOf } from "../../../src/api/route.ts";
import { roleDescriptions, userRoles } from "../../../src/model/accounts/roles.ts";
import type { User } from "../../../src/model/accounts/user.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { callApi } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { CopyLink } from "../../design/copy-link.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { rich, t, term } from "../../language/words.ts";

type Member = OutputOf<typeof peopleApi.list>[number];
type IssuedPassword = { user: User; password: string };
export type Invitation = { user: User } & OutputOf<typeof peopleApi.invite>;

const EMAIL_HELP = t("For an invitation, and for a forgotten password. Not needed if the user name is one.");

const invite = async (user: User): Promise<Invitation> => ({
  user,
  ...(await callApi(peopleApi.invite, { id: user.id })),
});

const parseRole = (text: string) => z.enum(userRoles).parse(text);
const roleOptions = userRoles.map((role) => (
  <option key={role} value={role}>
    {capitalise(term(role))}
  </option>
));

function AddPerson({ onAdded, onClose }: { onAdded(user: User): void; onClose(): void }) {
  const add = useApiMutation(peopleApi.add);
  return (
    <Dialog title={t("Add a person")} onClose={onClose}>
      <Form
        onSubmit={(text) =>
          add.mutate(
            { name: text("name"), login: text("login"), role: parseRole(text("role")), email: text("email") },
            { onSuccess: ({ user }) => onAdded(user) },
          )
        }
      >
        <TextInput label={t("Name")} name="name" autoComplete="off" required autoFocus />
        <TextInput
          label={t("User name")}
          help={t("One word, or an e-mail address.")}
          name="login"
          autoComplete="off"
          required
        />
        <TextInput
          label={t("E-mail address (optional)")}
          help={EMAIL_HELP}
          name="email"
          type="email"
          autoComplete="off"
        />
        <Select label={t("Role")} name="role" defaultValue="cataloguer">
          {roleOptions}
        </Select>
        <ErrorNotice error={add.error} />
        <Button type="submit" tone="primary" isPending={add.isPending}>
          {t("Add")}
        </Button>
      </Form>
    </Dialog>
  );
}

function EmailDialog({ person, onClose }: { person: Member; onClose(): void }) {
  const change = useApiMutation(peopleApi.change);
  return (
    <Dialog title={t("E-mail address of {name}", { name: person.name })} onClose={onClose}>
      <Form onSubmit={(text) => change.mutate({ id: person.id, email: text("email") }, { onSuccess: onClose })}>
        <TextInput
          label={t("E-mail address")}
          help={EMAIL_HELP}
          name="email"
          type="email"
          defaultValue={person.email}
          autoFocus
        />
        <ErrorNotice error={change.error} />
        <Button type="submit" tone="primary" isPending={change.isPending}>
          {t("Save")}
        </Button>
      </Form>
    </Dialog>
  );
}

export const InvitationDialog = ({ user, link, days, mailedTo, onClose }: Invitation & { onClose(): void }) => (
  <Dialog title={t("Invitation for {name}", { name: user.name })} onClose={onClose}>
    <p>
      {mailedTo
        ? t("An invitation is on its way to {address}. You can also pass on this link.", { address: mailedTo })
        : t("Send them this link yourself.")}{" "}
      {rich(
        "With it they choose a password for <strong>{login}</strong>. It works once, within {days} days, and is shown only now.",
        { strong: <strong />, login: user.login, days },
      )}
    </p>
    <CopyLink label={t("Invitation link")} path={link} />
  </Dialog>
);

interface PersonProps {
  person: Member;
  onReset(issued: IssuedPassword): void;
  onInvite(user: User): void;
}

function Person({ person, onReset, onInvite }: PersonProps) {
  const [isEditingEmail, setEditingEmail] = useState(false);
  const { user } = useSession();
  const change = useApiMutation(peopleApi.change);
  const reset = useApiMutation(peopleApi.reset);
  const { id, name, login, role, disabled, usesSingleSignOn } = person;
  const onError = showFailure;
  const passwordActions = [
    { label: t("Invite to choose a password"), run: () => onInvite(person) },
    { label: t("Give a new password"), run: () => reset.mutate({ id }, { onError, onSuccess: onReset }) },
  ];
  const actions = [
    ...(usesSingleSignOn ? [] : passwordActions),
    {
      label: disabled ? t("Let in again") : t("Shut out"),
      run: () => change.mutate({ id, disabled: !disabled }, { onError }),
    },
  ];
  return (
    <tr>
      <th scope="row">
        {name} {disabled && <span className="badge caution">{t("Shut out")}</span>}
        <div className="muted">
          {login} ·{" "}
          {usesSingleSignOn ? (
            <span className="badge">{t("Single sign-on")}</span>
          ) : (
            <Button
              tone="link"
              aria-label={t("{address}, for {name}", { address: person.email ?? t("Add e-mail address"), name })}
              onPress={() => setEditingEmail(true)}
            >
              {person.email ?? t("Add e-mail address")}
            </Button>
          )}
        </div>
        {isEditingEmail && <EmailDialog person={person} onClose={() => setEditingEmail(false)} />}
      </th>
      <td>
        {usesSingleSignOn ? (
          <>
            {capitalise(term(role))}
            <div className="muted">{t("From their groups, at each sign-in")}</div>
          </>
        ) : (
          <select
            className="input"
            aria-label={t("Role of {name}", { name })}
            value={role}
            onChange={({ target }) => change.mutate({ id, role: parseRole(target.value) }, { onError })}
          >
            {roleOptions}
          </select>
        )}
      </td>
      <td>
        {id === user.id ? (
          <Link to="/account" className="button quiet">
            {t("Account")}
          </Link>
        ) : (
          <MenuButton label={t("Access")} tone="quiet" items={actions} />
        )}
      </td>
    </tr>
  );
}

export function PeopleScreen() {
  const people = useApiQuery(peopleApi.list, {});
  const [dialog, setDialog] = useState<"add" | IssuedPassword | Invitation>();
  const showInvitation = (user: User) => invite(user).then(setDialog, showFailure);
  const close = () => setDialog(undefined);
  return (
    <Page
      title={t("People")}
      intro={t("Everyone who works on your institute's records.")}
      actions={
        <>
          <Link to="/people/owners" className="button">
            {t("Owners")}
          </Link>
          <Link to="/mail" className="button">
            {t("Mail server")}
          </Link>
          <Button tone="primary" icon="add" onPress={() => setDialog("add")}>
            {t("Add a person")}
          </Button>
        </>
      }
    >
      {people.data ? (
        <table className="listing">
          <thead>
            <tr className="label">
              <th>{t("Name")}</th>
              <th>{t("Role")}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {people.data.map((person) => (
              <Person key={person.id} person={person} onReset={setDialog} onInvite={showInvitation} />
            ))}
          </tbody>
        </table>
      ) : (
        <QueryStatus for={people} />
      )}
      <Section title={t("Roles")} intro={t("Each may do all that the ones before it may.")}>
        {userRoles.map((role) => (
          <p key={role}>
            <strong>{capitalise(term(role))}.</strong> {term(roleDescriptions[role])}
          </p>
        ))}
      </Section>
      {dialog === "add" && <AddPerson onAdded={showInvitation} onClose={close} />}
      {typeof dialog === "object" && "link" in dialog && <InvitationDialog {...dialog} onClose={close} />}
      {typeof dialog === "object" && "password" in dialog && (
        <Dialog title={t("Password for {name}", { name: dialog.user.name })} onClose={close}>
          <p>
            {rich(
              "They sign in as <strong>{login}</strong> with this password, and can then change it. It is shown only now.",
              { strong: <strong />, login: dialog.user.login },
            )}
          </p>
          <p className="notice secret">{dialog.password}</p>
        </Dialog>
      )}
    </Page>
  );
}
