import { join } from "node:path";
import { expect, test } from "vitest";
import { DEMO_PATH, demoApi } from "../../src/api/demo.ts";
import { peopleApi } from "../../src/api/people.ts";
import { newId } from "../../src/model/records/id.ts";
import { staffedCatalogue } from "../support/api.ts";
import { smallCatalogue } from "../support/catalogue.ts";
import { file } from "../support/scratch.ts";

test("someone who is shut out of the catalogue is shut out of its demo too", async () => {
  const { catalogue, server, as } = await staffedCatalogue();
  // A small catalogue stands in for the demo, whose pictures take long to draw.
  const [root, name] = [join(catalogue.folder, "trial-demo"), newId()];
  await smallCatalogue(undefined, { where: join(root, name) });
  file("current", name, root);

  const { headers } = await as.cataloguer.send(demoApi.enter);
  const cookie = String(headers["set-cookie"]).split(";")[0];
  const status = async () => (await server.inject({ url: `${DEMO_PATH}/collections`, headers: { cookie } })).statusCode;
  expect(await status()).toBe(200);
  await as.administrator.call(peopleApi.change, { id: as.cataloguer.user.id, disabled: true });
  expect(await status()).toBe(303);
});
