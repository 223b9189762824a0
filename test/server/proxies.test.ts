// Injected requests: the addresses are only labels, and no socket is opened.
import { expect, test } from "vitest";
import { createServer } from "../../src/server/server.ts";
import { insertAttempt } from "../../src/store/accounts/attempts.ts";
import { staffedCatalogue } from "../support/api.ts";

/** Gives a function that tries a wrong password, and one that tells for which address the last try was counted. */
async function signingIn(options) {
  const { server, catalogue } = await staffedCatalogue(options);
  let tries = 0;
  async function signIn(remoteAddress, forwardedFor) {
    const request = {
      method: "POST",
      url: "/api/v1/session",
      remoteAddress,
      headers: { "x-forwarded-for": forwardedFor },
    };
    return (await server.inject({ ...request, payload: { login: `user${++tries}`, password: "wrong" } })).statusCode;
  }
  async function useUp(address) {
    const at = catalogue.now().toISOString();
    await catalogue.store.write(async (db) => {
      for (let n = 0; n < 99; n++) await insertAttempt(db, { login: `guess${n}`, address, at });
    });
  }
  return { signIn, useUp };
}

test("behind a proxy, one visitor's wrong passwords stop only that visitor", async () => {
  const { signIn, useUp } = await signingIn();
  await useUp("127.0.0.1");
  await useUp("203.0.113.1");
  expect(await signIn("127.0.0.1", "203.0.113.1")).toBe(401);
  expect(await signIn("127.0.0.1", "203.0.113.2")).toBe(401);
  expect(await signIn("127.0.0.1", "198.51.100.9, 203.0.113.1")).toBe(429);
});

test.each([
  [undefined, "203.0.113.1", "198.51.100.1", "203.0.113.1"],
  [undefined, "::ffff:127.0.0.1", "198.51.100.1, 203.0.113.1:4000, 10.0.0.2:80", "203.0.113.1"],
  [undefined, "127.0.0.1", "203.0.113.1, nonsense", "127.0.0.1"],
  [undefined, "::1", "[2001:DB8::7]:443", "2001:db8:0:0::/64"],
  ["none", "127.0.0.1", "203.0.113.1", "127.0.0.1"],
  ["loopback", "127.0.0.1", "203.0.113.1, 10.0.0.2", "10.0.0.2"],
  ["198.51.100.0/24, 2001:db8::1", "2001:db8::1", "203.0.113.1, ::ffff:198.51.100.7", "203.0.113.1"],
  ["198.51.100.7", "10.0.0.2", "203.0.113.1", "10.0.0.2"],
])("trusting %s, a request from %s forwarded for %s is from %s", async (trustProxy, peer, header, client) => {
  const { signIn, useUp } = await signingIn({ trustProxy });
  await useUp(client);
  await useUp(client);
  expect(await signIn(peer, header)).toBe(429);
});

test("the rate follows the same address, also through a proxy on this computer with no base URL", async () => {
  const { server } = await staffedCatalogue({ rateLimit: 1, trustProxy: "loopback,198.51.100.7" });
  const get = async (remoteAddress, client) =>
    (await server.inject({ url: "/robots.txt", remoteAddress, headers: { "x-forwarded-for": client } })).statusCode;
  expect(await get("198.51.100.7", "203.0.113.1")).toBe(200);
  expect(await get("198.51.100.7", "203.0.113.2")).toBe(200);
  expect(await get("127.0.0.1", "203.0.113.1")).toBe(429);
});

test("a forwarded host, which proxies pass on from visitors, goes into no address", async () => {
  const { server } = await staffedCatalogue();
  const headers = { host: "photos.example.org", "x-forwarded-host": "other.example", "x-forwarded-proto": "https" };
  expect((await server.inject({ url: "/robots.txt", headers })).body).toContain("https://photos.example.org/");
});

test.each(["proxy.example.org", "10.0.0.0/33", "1", "none,loopback"])(
  "%s is refused as a proxy",
  async (trustProxy) => {
    const { catalogue } = await staffedCatalogue();
    await expect(createServer(catalogue, { trustProxy })).rejects.toThrow("trusted proxy");
  },
);
