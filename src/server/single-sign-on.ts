// The two addresses of single sign-on: one sends the browser to the provider, and the provider sends it to the other.
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { admit } from "../catalogue/single-sign-on/accounts.ts";
import type { SignOnSettings } from "../catalogue/single-sign-on/settings.ts";
import {
  SIGN_ON_CALLBACK_PATH,
  SIGN_ON_REFUSED_SCREEN,
  SIGN_ON_START_PATH,
  type SignOnRefusal,
} from "../model/accounts/single-sign-on.ts";
import { setSessionCookie } from "./api/authentication.ts";
import type { BaseUrl } from "./base-url.ts";
import { queryParametersOf } from "./site/request-context.ts";

const ATTEMPT_SECONDS = 15 * 60;

/** A cookie for each attempt, so that two tabs can sign in at once. */
const attemptCookie = (state: string) => `fototeca-sign-on-${state}`;

/** A screen of the workbench, to be put after "/staff". It must fit into a cookie and a Location header. */
const screenOrHome = (screen: string | null) => (screen && /^\/[!-~]{0,1000}$/.test(screen) ? screen : "");

interface Dependencies {
  catalogue: Catalogue;
  urls: BaseUrl;
  settings: SignOnSettings;
}

export const singleSignOnRoutes: FastifyPluginAsync<Dependencies> = async (server, { catalogue, urls, settings }) => {
  const { Provider } = await import("../catalogue/single-sign-on/provider.ts");
  const provider = new Provider(settings);
  const redirectUri = (request: FastifyRequest) => urls.absolute(request).base + SIGN_ON_CALLBACK_PATH;
  const cookieOptions = (request: FastifyRequest) => ({
    path: urls.prefix + SIGN_ON_CALLBACK_PATH,
    httpOnly: true,
    // A strict cookie would not come along when the provider sends the browser back.
    sameSite: "lax" as const,
    secure: redirectUri(request).startsWith("https:"),
  });
  const showScreen = (reply: FastifyReply, screen: string) => reply.redirect(`${urls.prefix}/staff${screen}`, 303);
  const refuse = (reply: FastifyReply, reason: SignOnRefusal) =>
    showScreen(reply, `${SIGN_ON_REFUSED_SCREEN}?reason=${reason}`);

  server.addHook("onRequest", async (_request, reply) => {
    reply.headers({ "cache-control": "no-store", "referrer-policy": "no-referrer" });
  });
  server.setErrorHandler((error, request, reply) => {
    if (provider.isDenial(error)) return refuse(reply, "sign-on-denied");
    request.log.error(`Single sign-on failed: ${provider.describeFailure(error)}`);
    return refuse(reply, "sign-on-failed");
  });

  server.get(SIGN_ON_START_PATH, async (request, reply) => {
    const parameters = queryParametersOf(request);
    const { address, attempt } = await provider.begin(redirectUri(request), parameters.has("again"));
    const kept = [attempt.nonce, attempt.verifier, screenOrHome(parameters.get("screen"))].join(" ");
    reply.setCookie(attemptCookie(attempt.state), kept, { ...cookieOptions(request), maxAge: ATTEMPT_SECONDS });
    return reply.redirect(address, 303);
  });

  server.get(SIGN_ON_CALLBACK_PATH, async (request, reply) => {
    const parameters = queryParametersOf(request);
    const state = parameters.get("state") ?? "";
    const [nonce, verifier, screen = ""] = request.cookies[attemptCookie(state)]?.split(" ") ?? [];
    if (!nonce || !verifier) return refuse(reply, "sign-on-expired");
    reply.clearCookie(attemptCookie(state), cookieOptions(request));

    const person = await provider.finish(new URL(`${redirectUri(request)}?${parameters}`), { state, nonce, verifier });
    const outcome = await admit(catalogue, settings.rules, person);
    if ("refusal" in outcome) {
      const { issuer, subject, login, groups } = person;
      request.log.error({ issuer, subject, login, groups }, `Single sign-on refused: ${outcome.refusal}`);
      return refuse(reply, outcome.refusal);
    }
    setSessionCookie({ request, reply, urls }, outcome.session);
    return showScreen(reply, screenOrHome(screen));
  });
};
