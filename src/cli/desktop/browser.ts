import { spawn } from "node:child_process";

function browserCommand(url: string): [program: string, ...args: string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER, url];
  if (process.platform === "win32") return ["rundll32.exe", "url.dll,FileProtocolHandler", url];
  return [process.platform === "darwin" ? "open" : "xdg-open", url];
}

/** The browser is detached, so that it stays open when the server's window is closed. */
export function openBrowser(url: string): void {
  const [program, ...args] = browserCommand(url);
  const child = spawn(program, args, { detached: true, stdio: "ignore" });
  child.on("error", () => console.error(`No browser could be opened. Open this address in one: ${url}`));
  child.unref();
}
