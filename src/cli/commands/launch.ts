import { type Command, Option } from "commander";
import { integerParser } from "../flags.ts";

async function run({ port }: { port: number }, command: Command): Promise<void> {
  const { launch } = await import("../desktop/launch.ts");
  await launch(command, port);
}

export const launchCommand = (program: Command) =>
  program
    .command("launch")
    .description("open the workbench in a browser; without --catalogue, on a catalogue in your documents")
    .addOption(
      new Option("--port <number>", "the first port to try")
        .env("PORT")
        .argParser(integerParser(0, 65_535))
        .default(8080),
    )
    .action(run);
