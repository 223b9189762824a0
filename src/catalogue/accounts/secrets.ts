import { createHash, randomBytes, randomInt, scrypt, timingSafeEqual } from "node:crypto";
import { SHORTEST_PASSWORD } from "../../model/accounts/user.ts";
import { Refusal } from "../../model/refusal.ts";

export const newSecret = () => randomBytes(32).toString("base64url");

/** A secret is long and random, so a fast hash is enough. */
export const digestOf = (secret: string) => createHash("sha256").update(secret).digest("hex");

/** No letters or figures that look alike, as it may be copied by hand. */
const legible = "abcdefghjkmnpqrstuvwxyz23456789";

export const newPassword = () =>
  Array.from({ length: 4 }, () => Array.from({ length: 4 }, () => legible[randomInt(legible.length)]).join("")).join(
    "-",
  );

/** One of the settings of OWASP's Password Storage Cheat Sheet. Each hash names its own, so they can be raised. */
const cost = { N: 2 ** 15, r: 8, p: 3 };

const derive = (password: string, salt: string, { N, r, p }: typeof cost) =>
  new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST_PASSWORD || password.length > 200) {
    throw new Refusal(`A password needs ${SHORTEST_PASSWORD} to 200 characters. A few words will do.`);
  }
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", cost.N, cost.r, cost.p, salt, (await derive(password, salt, cost)).toString("hex")].join("$");
}

/** Takes as long where there is no hash, so that the time does not tell whether a login exists. */
export async function matchesHash(password: string, hash: string | undefined): Promise<boolean> {
  const [, N = cost.N, r = cost.r, p = cost.p, salt = "", key] = hash?.split("$") ?? [];
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, "hex"));
}
