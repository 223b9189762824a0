import { endSession, issue, revokeToken, tokensOf } from "../../../catalogue/accounts/credentials.ts";
import { checkSetup, setUp } from "../../../catalogue/accounts/setup.ts";
import { changePassword, signIn } from "../../../catalogue/accounts/sign-in.ts";
import type { Catalogue } from "../../../catalogue/catalogue.ts";
import { requireRecords } from "../../../catalogue/read/records.ts";
import { Forbidden } from "../../../model/accounts/refusals.ts";
import { sessionApi } from "../../../model/api/session.ts";
import { referenceTo } from "../../../model/gate/obstacles.ts";
import { clientAddress } from "../../client-address.ts";
import { presentedBy, setSession } from "../caller.ts";
import { implement } from "../handler.ts";

export const sessionArea = (catalogue: Catalogue) =>
  implement("session", sessionApi, {
    checkSetup: (_nobody, { secret }) => checkSetup(catalogue, secret),
    setUp: async (_nobody, setup, exchange) => setSession(exchange, await setUp(catalogue, setup)),
    signIn: async (_nobody, { login, password }, exchange) =>
      setSession(exchange, await signIn(catalogue, login, password, clientAddress(exchange.request))),
    current: async ({ user }) => ({
      user,
      institute: referenceTo((await requireRecords(catalogue, [user.institute]))[0]),
    }),
    async signOut({ user }, _input, exchange) {
      await endSession(catalogue, user, presentedBy(exchange.request)?.secret ?? "");
      return setSession(exchange);
    },
    changePassword: async ({ user }, passwords, exchange) =>
      setSession(exchange, await changePassword(catalogue, user, passwords, clientAddress(exchange.request))),
    tokens: ({ user }) => tokensOf(catalogue, user),
    async addToken({ user }, { label }, { request }) {
      // Otherwise a token could outlive its revocation in another.
      if (presentedBy(request)?.kind === "token")
        throw new Forbidden("A token cannot make another. Sign in to make one.");
      return issue(catalogue, user, "token", label);
    },
    revokeToken: ({ user }, { id }) => revokeToken(catalogue, user, id).then(() => ({})),
  });
