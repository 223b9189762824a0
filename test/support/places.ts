// Where the tests' catalogues go: into folders, or under `npm run test:shared` into PostgreSQL and S3.
import { randomUUID } from "node:crypto";
import { test } from "vitest";
import { scratch } from "./scratch.ts";
import { afterFile } from "./tidy.ts";

const { FOTOTECA_TEST_POSTGRES: server, FOTOTECA_TEST_S3: bucket } = process.env;

export const isShared = Boolean(server);

async function administer(statement) {
  const client = new (await import("pg")).Client(server);
  await client.connect();
  await client.query(statement);
  await client.end();
}

/** The address of an empty database, and a place for its files. */
export async function sharedPlace() {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(`create database ${name}`);
  afterFile(() => administer(`drop database ${name} with (force)`));
  const where = Object.assign(new URL(server), { pathname: name }).href;
  return { where, files: bucket ? `${bucket}/${name}` : scratch() };
}

export const localPlace = () => ({ where: scratch(), files: undefined });

export const newPlace = isShared ? sharedPlace : localPlace;

/** `test` for one that looks at the originals or the database in the catalogue's folder. */
export const testInFolder = test.skipIf(isShared);
