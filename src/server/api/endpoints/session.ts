import { sessionApi } from "../../../api/session.ts";
import { endSession, issueCredential, listTokens, revokeToken } from "../../../catalogue/access/credentials.ts";
import { askForPasswordLink, setPasswordByLink, userOfPasswordLink } from "../../../catalogue/access/password-links.ts";
import { checkSetup, completeSetup } from "../../../catalogue/access/setup.ts";
import { changePassword, signIn } from "../../../catalogue/access/sign-in.ts";
import type { Catalogue } from "../../../catalogue/catalogue.ts";
import { isRegisteredOwner } from "../../../catalogue/owners/service.ts";
import { requireRecords } from "../../../catalogue/records/read/records.ts";
import { usesSingleSignOn } from "../../../catalogue/single-sign-on/accounts.ts";
import { referenceTo } from "../../../model/gate/obstacles.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { problem } from "../../../problems/problem.ts";
import { clientAddress } from "../../client-address.ts";
import { readCredential, setSessionCookie } from "../authentication.ts";
import { implement } from "../handler.ts";

export const sessionEndpoints = (catalogue: Catalogue) =>
  implement("session", sessionApi, {
    checkSetup: (_caller, { secret }) => checkSetup(catalogue, secret),
    setUp: async (_caller, setup, context) => setSessionCookie(context, await completeSetup(catalogue, setup)),
    signIn: async (_caller, { login, password }, context) =>
      setSessionCookie(context, await signIn(catalogue, login, password, clientAddress(context.request))),
    forgotPassword: (_caller, { login }, { request }) =>
      askForPasswordLink(catalogue, login, clientAddress(request)).then(() => ({})),
    async checkPasswordLink(_caller, { secret }) {
      const { name, login } = await userOfPasswordLink(catalogue, secret);
      return { name, login };
    },
    setPassword: async (_caller, { secret, password }, context) =>
      setSessionCookie(context, await setPasswordByLink(catalogue, secret, password)),
    current: async ({ user }) => ({
      user,
      usesSingleSignOn: await usesSingleSignOn(catalogue, user),
      isOwner: await isRegisteredOwner(catalogue.store.db, user),
      institute: referenceTo((await requireRecords(catalogue, [user.institute]))[0]),
    }),
    async signOut({ user }, _input, context) {
      await endSession(catalogue, user, readCredential(context.request)?.secret ?? "");
      return setSessionCookie(context);
    },
    changePassword: async ({ user }, passwords, context) =>
      setSessionCookie(context, await changePassword(catalogue, user, passwords, clientAddress(context.request))),
    tokens: ({ user }) => listTokens(catalogue, user),
    async addToken({ user }, { label }, { request }) {
      // Otherwise a revoked token could live on in one that it had made.
      if (readCredential(request)?.kind === "token") throw new Forbidden(problem("token-cannot-make-token"));
      return issueCredential(catalogue, user, "token", label);
    },
    revokeToken: ({ user }, { id }) => revokeToken(catalogue, user, id).then(() => ({})),
  });
