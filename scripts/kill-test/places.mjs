// Each folder has one catalogue. Under --postgres its records are in a database that is named after the folder.
import { hash } from "node:crypto";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { SqliteFile } from "../../dist/store/sqlite/driver.js";

const server = process.env.FOTOTECA_KILL_POSTGRES;
export const onPostgres = Boolean(server);

export const catalogueIn = (folder) => join(folder, "catalogue");
const databaseOf = (folder) => `round_${hash("sha1", folder)}`;
const addressOf = (folder) => Object.assign(new URL(server), { pathname: databaseOf(folder) }).href;

async function firstColumn(address, text, values = []) {
  const client = new pg.Client(address);
  await client.connect();
  const { rows } = await client.query({ text, values, rowMode: "array" }).finally(() => client.end());
  return rows.map(([first]) => first);
}

export async function placeOf(folder) {
  if (!onPostgres) return { where: catalogueIn(folder) };
  mkdirSync(catalogueIn(folder), { recursive: true });
  const found = await firstColumn(server, "select 1 from pg_database where datname = $1", [databaseOf(folder)]);
  if (found.length === 0) await firstColumn(server, `create database ${databaseOf(folder)}`);
  return { where: addressOf(folder), files: catalogueIn(folder) };
}

export async function copyPlace(from, to) {
  cpSync(from, to, { recursive: true });
  if (!onPostgres) return;
  await firstColumn(server, `create database ${databaseOf(to)} template ${databaseOf(from)}`);
  await firstColumn(addressOf(to), "update meta set value = replace(value, $1, $2) where name = 'files'", [from, to]);
}

export async function removePlace(folder) {
  rmSync(folder, { recursive: true });
  if (onPostgres) await firstColumn(server, `drop database ${databaseOf(folder)}`);
}

/** The server may still be running a killed client's last statement, which may be a commit. */
export async function waitForDisconnect(folder) {
  const clients = "select 1 from pg_stat_activity where datname = $1 and backend_type = 'client backend'";
  while (onPostgres && (await firstColumn(server, clients, [databaseOf(folder)])).length > 0) await sleep(20);
}

/** The first column of a query's answer, read without opening the catalogue, which would migrate it. */
export async function valuesIn(folder, query) {
  if (onPostgres) return firstColumn(addressOf(folder), query);
  const database = new SqliteFile(join(catalogueIn(folder), "catalogue.sqlite"), { readOnly: true });
  try {
    return database
      .prepare(query)
      .all()
      .map((row) => Object.values(row)[0]);
  } finally {
    database.close();
  }
}
