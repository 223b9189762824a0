import { once } from "node:events";
import { createServer } from "node:http";
import { harvest } from "../../../../src/catalogue/import/harvest/harvest.ts";
import { emptyCatalogue } from "../../../support/catalogue.ts";
import { afterFile } from "../../../support/tidy.ts";

export const reply = (body, date = "2030-01-05T10:00:00Z") =>
  `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${date}</responseDate><request/>${body}</OAI-PMH>`;

export const fault = (code) => reply(`<error code="${code}"/>`);

export const record = (id, title = `View ${id}`) =>
  `<record><header><identifier>oai:x:${id}</identifier><datestamp>2030-01-01</datestamp></header>
  <metadata><dc><title>${title}</title></dc></metadata></record>`;

export const page = (records, token = "", date = undefined) =>
  reply(`<ListRecords>${records.join("")}<resumptionToken>${token}</resumptionToken></ListRecords>`, date);

const IDENTIFY = reply(`<Identify><repositoryName>St. Anna / Archive</repositoryName>
  <deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DD</granularity></Identify>`);

/** A repository on loopback that gives the `replies` in turn: each a body, or a function of the response. */
export async function repository(replies, identify = IDENTIFY) {
  const asked = [];
  const server = createServer((request, response) => {
    const query = Object.fromEntries(new URL(request.url, "http://127.0.0.1").searchParams);
    if (query.verb === "Identify") return response.end(identify);
    asked.push(query);
    const next = replies.length > 1 ? replies.shift() : replies[0];
    return typeof next === "function" ? next(response, request) : response.end(next);
  });
  afterFile(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/oai`, asked };
}

export const status = (code, headers) => (response) => response.writeHead(code, headers).end();

/** An empty catalogue that harvests such a repository, with short waits. */
export async function aggregator(replies, identify = undefined) {
  const [made, source] = [await emptyCatalogue(), await repository(replies, identify)];
  const run = (options = {}) =>
    harvest(made.catalogue, source.url, { ...options, limits: { firstWaitMs: 1, busyWaitMs: 2, ...options.limits } });
  return { ...made, ...source, run };
}

export const errorsOf = ({ problems }) =>
  problems.flatMap(({ severity, message }) => (severity === "error" ? message : [])).join("\n");
