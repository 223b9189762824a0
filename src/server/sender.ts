// Whose requests are counted together.
import { BlockList, isIP } from "node:net";

const near = new BlockList();
for (const [network, bits] of Object.entries({ "127.0.0.0": 8, "10.0.0.0": 8, "172.16.0.0": 12, "192.168.0.0": 16 })) {
  near.addSubnet(network, bits);
}
near.addSubnet("fc00::", 7, "ipv6");
near.addAddress("::1", "ipv6");

const isNear = (address: string) => near.check(address, isIP(address) === 6 ? "ipv6" : "ipv4");

/** Without the brackets, port, zone or IPv6 prefix that some proxies and sockets add. */
const bare = (address: string) =>
  address
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/%.*/, "")
    .replace(/^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(:\d+)?$/i, "$1");

/** One household has a whole /64 of IPv6. */
function networkOf(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head = [], tail = []] = address.split("::").map((half) => (half ? half.split(":") : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return `${groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(":")}::/64`;
}

/**
 * X-Forwarded-For is believed only from a proxy on this computer or a private network, and is read from its end:
 * a visitor can write whatever comes before their own address.
 */
export function senderOf(peer: string, forwardedFor: string | string[] = ""): string {
  const hops = String(forwardedFor).split(",").map(bare);
  let sender = bare(peer);
  for (let hop = hops.pop(); hop && isIP(hop) && isNear(sender); hop = hops.pop()) sender = hop;
  return networkOf(sender);
}
