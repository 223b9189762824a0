import { useState } from "react";
import { z } from "zod";
import { peopleApi } from "../../../src/api/people.ts";
import { roleDescriptions, userRoles } from "../../../src/model/accounts/roles.ts";
import type { User } from "../../../src/model/accounts/user.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";

type IssuedPassword = { user: User; password: string };

const parseRole = (text: string) => z.enum(userRoles).parse(text);
const roleOptions = userRoles.map((role) => (
  <option key={role} value={role}>
    {capitalise(role)}
  </option>
));

function AddPerson({ onAdded, onClose }: { onAdded(issued: IssuedPassword): void; onClose(): void }) {
  const add = useApiMutation(peopleApi.add);
  return (
    <Dialog title="Add a person" onClose={onClose}>
      <Form
        onSubmit={(text) =>
          add.mutate(
            { name: text("name"), login: text("login"), role: parseRole(text("role")) },
            { onSuccess: onAdded },
          )
        }
      >
        <TextInput label="Name" name="name" autoComplete="off" required autoFocus />
        <TextInput label="User name" help="One word, or an e-mail address." name="login" autoComplete="off" required />
        <Select label="Role" name="role" defaultValue="cataloguer">
          {roleOptions}
        </Select>
        <ErrorNotice error={add.error} />
        <Button type="submit" tone="primary" isPending={add.isPending}>
          Add
        </Button>
      </Form>
    </Dialog>
  );
}

function Person({ person, onReset }: { person: User; onReset(issued: IssuedPassword): void }) {
  const { user } = useSession();
  const change = useApiMutation(peopleApi.change);
  const reset = useApiMutation(peopleApi.reset);
  const { id, name, login, role, disabled } = person;
  const onError = showFailure;
  const actions = [
    { label: "Give a new password", run: () => reset.mutate({ id }, { onError, onSuccess: onReset }) },
    {
      label: disabled ? "Let in again" : "Shut out",
      run: () => change.mutate({ id, disabled: !disabled }, { onError }),
    },
  ];
  return (
    <tr>
      <th scope="row">
        {name} {disabled && <span className="badge caution">Shut out</span>}
        <div className="muted">{login}</div>
      </th>
      <td>
        <select
          className="input"
          aria-label={`Role of ${name}`}
          value={role}
          onChange={({ target }) => change.mutate({ id, role: parseRole(target.value) }, { onError })}
        >
          {roleOptions}
        </select>
      </td>
      <td>
        {id === user.id ? (
          <Link to="/account" className="button quiet">
            Account
          </Link>
        ) : (
          <MenuButton label="Access" tone="quiet" items={actions} />
        )}
      </td>
    </tr>
  );
}

export function PeopleScreen() {
  const people = useApiQuery(peopleApi.list, {});
  const [dialog, setDialog] = useState<"add" | IssuedPassword>();
  const close = () => setDialog(undefined);
  return (
    <Page
      title="People"
      intro="Everyone who works on your institute's records."
      actions={
        <Button tone="primary" icon="add" onPress={() => setDialog("add")}>
          Add a person
        </Button>
      }
    >
      {people.data ? (
        <table className="listing">
          <thead>
            <tr className="label">
              <th>Name</th>
              <th>Role</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {people.data.map((person) => (
              <Person key={person.id} person={person} onReset={setDialog} />
            ))}
          </tbody>
        </table>
      ) : (
        <QueryStatus for={people} />
      )}
      <Section title="Roles" intro="Each may do all that the ones before it may.">
        {userRoles.map((role) => (
          <p key={role}>
            <strong>{capitalise(role)}.</strong> {roleDescriptions[role]}
          </p>
        ))}
      </Section>
      {dialog === "add" && <AddPerson onAdded={setDialog} onClose={close} />}
      {typeof dialog === "object" && (
        <Dialog title={`Password for ${dialog.user.name}`} onClose={close}>
          <p>
            They sign in as <strong>{dialog.user.login}</strong> with this password, and can then change it. It is shown
            only now.
          </p>
          <p className="notice secret">{dialog.password}</p>
        </Dialog>
      )}
    </Page>
  );
}
