// The client's IP address, by which requests, wrong passwords and suggestions are limited.

import { isIP } from "node:net";
import type { FastifyRequest } from "fastify";
import ipaddr from "ipaddr.js";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const NAMED_NETWORKS = new Map([
  ["loopback", ["127.0.0.0/8", "::1/128"]],
  ["private", ["10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"]],
]);

/** Some proxies and sockets add brackets, a port or a zone, or write IPv4 as IPv6. */
function parseHop(hop = ""): Address | undefined {
  const bare = hop
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/%.*/, "")
    .replace(/^([\d.]+):\d+$/, "$1");
  return isIP(bare) ? ipaddr.process(bare) : undefined;
}

function parseNetwork(text: string): [Address, number] {
  const [base = "", bits] = text.split("/");
  const cidr = bits === undefined ? `${base}/${isIP(base) === 6 ? 128 : 32}` : text;
  if (isIP(base) && ipaddr.isValidCIDR(cidr)) return ipaddr.parseCIDR(cidr);
  throw new Refusal(problem("invalid-trusted-proxy", { proxy: text }));
}

/** For Fastify's `trustProxy`, which reads X-Forwarded-For from its end for as long as the hops are trusted. */
export function trustedProxies(list = "loopback,private"): (hop: string) => boolean {
  const entries = list.trim() === "none" ? [] : list.split(/[\s,]+/).filter(Boolean);
  const networks = entries.flatMap((entry) => NAMED_NETWORKS.get(entry) ?? entry).map(parseNetwork);
  return (hop) => {
    const address = parseHop(hop);
    return networks.some(([base, bits]) => address?.kind() === base.kind() && address.match(base, bits));
  };
}

/** If a proxy forwards something that is no address, the request counts as the proxy's own. */
const addressOf = ({ ip, ips = [ip] }: FastifyRequest) => ips.map(parseHop).findLast(Boolean);

export const isFromThisComputer = (request: FastifyRequest) => addressOf(request)?.range() === "loopback";

/** For IPv6 this is the /64 network, because one household can use any address in it. */
export function clientAddress(request: FastifyRequest): string {
  const address = addressOf(request);
  if (!(address instanceof ipaddr.IPv6)) return address?.toString() ?? "";
  const network = address.parts.slice(0, 4).map((part) => part.toString(16));
  return `${network.join(":")}::/64`;
}
