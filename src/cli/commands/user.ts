import { text } from "node:stream/consumers";
import { Argument, type Command, Option } from "commander";
import { loginForm } from "../../model/accounts/login.ts";
import { type Role, roles } from "../../model/accounts/roles.ts";
import type { User } from "../../model/accounts/user.ts";
import { author, withCatalogue } from "../context.ts";
import { columns, oneLine, print } from "../output.ts";

interface PasswordFlags {
  passwordStdin?: boolean;
}

interface AddFlags extends PasswordFlags {
  name?: string;
  role: Role;
  institute?: string;
  newInstitute?: string;
}

const users = () => import("../../catalogue/accounts/users.ts");
const institutes = () => import("../../catalogue/accounts/institutes.ts");

const givenPassword = async ({ passwordStdin }: PasswordFlags) =>
  passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined;

/** A password that the person chose is not printed back. */
function printAccount(command: Command, { user, password }: { user: User; password: string }, flags: PasswordFlags) {
  const made = flags.passwordStdin ? undefined : password;
  print(command, { ...user, password: made }, () => [
    `${oneLine(user.name)} (${user.role}) signs in at /staff as ${user.login}${made ? ` with the password ${made}` : ""}`,
  ]);
}

const add = (login: string, flags: AddFlags, command: Command) =>
  withCatalogue(command, flags.newInstitute ? "create" : "refuse", async (catalogue) => {
    const [{ addUser }, { addInstitute, findInstitute }] = [await users(), await institutes()];
    const { name = login, role, newInstitute } = flags;
    const institute = newInstitute
      ? () => addInstitute(catalogue, newInstitute, { author: author() })
      : await findInstitute(catalogue, flags.institute);
    printAccount(
      command,
      await addUser(catalogue, { login, name, role, institute }, await givenPassword(flags)),
      flags,
    );
  });

const list = (_flags: unknown, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const all = await (await users()).listUsers(catalogue);
    const names = new Map((await (await institutes()).listInstitutes(catalogue)).map(({ id, name }) => [id, name]));
    print(command, all, () =>
      columns(
        all.map((user) => [
          user.login,
          user.name,
          user.disabled ? "disabled" : user.role,
          names.get(user.institute) ?? "",
        ]),
      ),
    );
  });

const reset = (login: string, flags: PasswordFlags, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { requireUser, resetPassword } = await users();
    const user = await requireUser(catalogue, { login: loginForm(login) });
    printAccount(command, await resetPassword(catalogue, user, await givenPassword(flags)), flags);
  });

const change = (command: Command, login: string, changes: Partial<User>) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { requireUser, changeUser } = await users();
    const user = await changeUser(catalogue, await requireUser(catalogue, { login: loginForm(login) }), changes);
    print(command, user, () => [`${user.login}: ${user.disabled ? "disabled" : user.role}`]);
  });

export function userCommand(program: Command): void {
  const user = program.command("user").description("add staff, list them and reset their passwords");
  const about = (name: string, description: string) =>
    user.command(name).description(description).argument("<login>", "the user name or e-mail address to sign in with");
  const stdin = ["--password-stdin", "read the password from standard input instead of making one"] as const;
  about("add", "add a person, and print their first password")
    .option("--name <name>", "their name, as the history of records shows it")
    .addOption(new Option("--role <role>", "what they may do").choices(roles).default("cataloguer"))
    .option("--institute <name or id>", "needed where the catalogue holds several")
    .addOption(new Option("--new-institute <name>", "add this institute or collector too").conflicts("institute"))
    .option(...stdin)
    .action(add);
  user.command("list").description("list the staff of all institutes").action(list);
  about("reset", "print a new password, and end the person's sessions and tokens")
    .option(...stdin)
    .action(reset);
  about("role", "change a person's role")
    .addArgument(new Argument("<role>").choices(roles))
    .action((login, role, _flags, command) => change(command, login, { role }));
  about("disable", "shut a person out").action((login, _flags, command) => change(command, login, { disabled: true }));
  about("enable", "let them in again").action((login, _flags, command) => change(command, login, { disabled: false }));
}
