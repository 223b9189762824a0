// Runs from source: the server restarts, and the workbench reloads, when a file changes.
// Vite takes the port, serves the workbench and passes all else to the server on the next port. Arguments go to `serve`.
import { spawn } from "node:child_process";
import { createServer } from "vite";

const port = Number(process.env.PORT ?? 8080);
const serverPort = port + 1;
const serverUrl = `http://127.0.0.1:${serverPort}`;
const ASSETS = "/staff/assets/";

/** Answers with the server's own workbench page, pointed at the source instead of the built files. */
async function sendWorkbenchPage(request, response, next) {
  if (request.url.startsWith(ASSETS) || !request.url.startsWith("/staff")) return next();
  const reply = await fetch(`${serverUrl}/staff`).catch(() => undefined);
  if (!reply) return response.writeHead(503, { refresh: "1" }).end("The server is starting.");
  const page = (await reply.text())
    .replace(`href="${ASSETS}workbench.css"`, "")
    .replace(
      `${ASSETS}workbench.js">`,
      `${ASSETS}@vite/client"></script><script type="module" src="${ASSETS}main.tsx">`,
    );
  response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
}

const workbenchPage = {
  name: "workbench-page",
  configureServer(server) {
    server.middlewares.use(sendWorkbenchPage);
  },
};

const vite = await createServer({
  configFile: "web/vite.config.mjs",
  configLoader: "native",
  base: ASSETS,
  appType: "custom",
  plugins: [workbenchPage],
  server: { host: "127.0.0.1", port, strictPort: true, proxy: { "^(?!/staff)": serverUrl } },
});
await vite.listen();

const watch = ["node_modules/tsx/dist/cli.mjs", "watch", "--clear-screen=false", "--include", "src/**/*.{css,js}"];
const serve = ["src/cli/main.ts", "serve", "--demo-if-empty", "--port", String(serverPort)];
const baseUrl = ["--base-url", `http://127.0.0.1:${port}`];
const server = spawn(process.execPath, [...watch, ...serve, ...baseUrl, ...process.argv.slice(2)], {
  stdio: "inherit",
  env: { ...process.env, NODE_ENV: "development" },
});
console.log(`Open http://127.0.0.1:${port}/ to have the workbench reload.`);

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
server.on("exit", async (status) => {
  await vite.close();
  process.exit(status ?? 0);
});
