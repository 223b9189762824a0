import { text } from "node:stream/consumers";
import { Argument, type Command, Option } from "commander";
import { normaliseLogin } from "../../model/accounts/login.ts";
import { type Role, userRoles } from "../../model/accounts/roles.ts";
import type { Identity } from "../../model/accounts/single-sign-on.ts";
import type { User } from "../../model/accounts/user.ts";
import { currentAuthor, withCatalogue } from "../context.ts";
import { formatColumns, printResult, toTerminalLine } from "../output.ts";

interface PasswordFlags {
  passwordStdin?: boolean;
}

interface AddFlags extends PasswordFlags {
  name?: string;
  role: Role;
  institute?: string;
  newInstitute?: string;
}

const loadUsersModule = () => import("../../catalogue/access/users.ts");
const loadInstitutesModule = () => import("../../catalogue/access/institutes.ts");

const readPasswordFromStdin = async ({ passwordStdin }: PasswordFlags) =>
  passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined;

/** A password that the person chose is not printed back. */
function printAccount(command: Command, { user, password }: { user: User; password: string }, flags: PasswordFlags) {
  const generated = flags.passwordStdin ? undefined : password;
  printResult(command, { ...user, password: generated }, () => [
    `${toTerminalLine(user.name)} (${user.role}) signs in at /staff as ${user.login}${generated ? ` with the password ${generated}` : ""}`,
  ]);
}

const add = (login: string, flags: AddFlags, command: Command) =>
  withCatalogue(command, flags.newInstitute ? "create" : "refuse", async (catalogue) => {
    const { addUser } = await loadUsersModule();
    const { addInstitute, findInstitute } = await loadInstitutesModule();
    const { name = login, role, newInstitute } = flags;
    const institute = newInstitute
      ? () => addInstitute(catalogue, newInstitute, { author: currentAuthor() })
      : await findInstitute(catalogue, flags.institute);
    printAccount(
      command,
      await addUser(catalogue, { login, name, role, institute }, await readPasswordFromStdin(flags)),
      flags,
    );
  });

const list = (_flags: unknown, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { listPeople } = await loadUsersModule();
    const { listInstitutes } = await loadInstitutesModule();
    const users = await listPeople(catalogue);
    const institutes = await listInstitutes(catalogue);
    const instituteNames = new Map(institutes.map(({ id, name }) => [id, name]));
    printResult(command, users, () =>
      formatColumns(
        users.map((user) => [
          user.login,
          user.name,
          user.disabled ? "disabled" : user.role,
          instituteNames.get(user.institute) ?? "",
          user.usesSingleSignOn ? "single sign-on" : "",
        ]),
      ),
    );
  });

const reset = (login: string, flags: PasswordFlags, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { requireUser, resetPassword } = await loadUsersModule();
    const user = await requireUser(catalogue, { login: normaliseLogin(login) });
    printAccount(command, await resetPassword(catalogue, user, await readPasswordFromStdin(flags)), flags);
  });

const change = (command: Command, login: string, changes: Partial<User>) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { requireUser, changeUser } = await loadUsersModule();
    const user = await changeUser(catalogue, await requireUser(catalogue, { login: normaliseLogin(login) }), changes);
    printResult(command, user, () => [`${user.login}: ${user.disabled ? "disabled" : user.role}`]);
  });

/** Without an identity, the account becomes a local one. */
const link = (command: Command, login: string, identity?: Identity) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { requireUser } = await loadUsersModule();
    const { linkAccount, unlinkAccount } = await import("../../catalogue/single-sign-on/accounts.ts");
    const user = await requireUser(catalogue, { login: normaliseLogin(login) });
    await (identity ? linkAccount(catalogue, user, identity) : unlinkAccount(catalogue, user));
    printResult(command, { ...user, usesSingleSignOn: identity !== undefined }, () => [
      identity
        ? `${user.login} now uses single sign-on, and has no password.`
        : `${user.login} is a local account. Give it a password with: fototeca user reset ${user.login}`,
    ]);
  });

export function userCommand(program: Command): void {
  const user = program.command("user").description("add staff, list them and reset their passwords");
  const loginCommand = (name: string, description: string) =>
    user.command(name).description(description).argument("<login>", "the user name or e-mail address to sign in with");
  const stdin = ["--password-stdin", "read the password from standard input instead of making one"] as const;
  loginCommand("add", "add a person, and print their first password")
    .option("--name <name>", "their name, as the history of records shows it")
    .addOption(new Option("--role <role>", "what they may do").choices(userRoles).default("cataloguer"))
    .option("--institute <name or id>", "needed where the catalogue holds several")
    .addOption(new Option("--new-institute <name>", "add this institute or collector too").conflicts("institute"))
    .option(...stdin)
    .action(add);
  user.command("list").description("list the staff of all institutes").action(list);
  loginCommand("reset", "print a new password, and end the person's sessions and tokens")
    .option(...stdin)
    .action(reset);
  loginCommand("role", "change a person's role")
    .addArgument(new Argument("<role>").choices(userRoles))
    .action((login, role, _flags, command) => change(command, login, { role }));
  loginCommand("link", "let an existing account use single sign-on in place of its password")
    .argument("<issuer>", "the provider, as its iss claim spells it")
    .argument("<subject>", "the person's sub claim")
    .action((login, issuer, subject, _flags, command) => link(command, login, { issuer, subject }));
  loginCommand("unlink", "make it a local account again").action((login, _flags, command) => link(command, login));
  loginCommand("disable", "shut a person out").action((login, _flags, command) =>
    change(command, login, { disabled: true }),
  );
  loginCommand("enable", "let them in again").action((login, _flags, command) =>
    change(command, login, { disabled: false }),
  );
}
