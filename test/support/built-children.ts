// A child process takes seconds to load the sources through tsx, so tests start the built program in its place.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";

const sources = fileURLToPath(new URL("../../src", import.meta.url));
const built = fileURLToPath(new URL("../../dist", import.meta.url));

const { fork } = childProcess;
childProcess.fork = (program, ...rest) => {
  if (!String(program).startsWith(sources)) return fork(program, ...rest);
  const [options] = rest;
  const execArgv = options.execArgv.filter((flag) => flag !== "--import" && flag !== "tsx");
  return fork(program.replace(sources, built).replace(/\.ts$/, ".js"), { ...options, execArgv });
};
syncBuiltinESMExports();
