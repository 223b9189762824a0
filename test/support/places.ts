// Where the tests' catalogues go: into folders, or under `npm run test:shared` into PostgreSQL and S3.
import { randomUUID } from "node:crypto";
import { afterAll, test } from "vitest";
import { scratch } from "./scratch.ts";

const { FOTOTECA_TEST_POSTGRES: server, FOTOTECA_TEST_S3: bucket } = process.env;

export const isShared = Boolean(server);

const databases = [];

async function administer(statements) {
  if (statements.length === 0) return;
  const client = new (await import("pg")).Client(server);
  await client.connect();
  for (const statement of statements) await client.query(statement);
  await client.end();
}

if (isShared) process.env.FOTOTECA_WORK = scratch();
afterAll(() => administer(databases.map((name) => `drop database ${name} with (force)`)));

/** The address of an empty database, and a place for its files. */
export async function sharedPlace() {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer([`create database ${name}`]);
  databases.push(name);
  const where = Object.assign(new URL(server), { pathname: name }).href;
  return { where, files: bucket ? `${bucket}/${name}` : scratch() };
}

export const localPlace = () => ({ where: scratch(), files: undefined });

export const newPlace = isShared ? sharedPlace : localPlace;

/** `test` for one that looks at the originals or the database in the catalogue's folder. */
export const testInFolder = test.skipIf(isShared);
