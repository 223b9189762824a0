import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";

/**
 * A proxy in front of a server on 127.0.0.1. `handle` gets each request with its whole body, and a function, `pass`,
 * that forwards it and returns the reply.
 */
export async function startRelay(port, handle) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const pass = async (body) =>
      (await once(request({ host: "127.0.0.1", port, method, path, headers }).end(body), "response"))[0];
    try {
      const reply = await handle({ method, path, headers, body: await buffer(incoming), pass, outgoing });
      reply?.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    } catch {
      outgoing.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  async function stop() {
    server.close().closeAllConnections();
    await once(server, "close");
  }
  return { endpoint: `http://127.0.0.1:${server.address().port}`, stop };
}
