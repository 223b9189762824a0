import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "kysely";
import { afterAll, expect, test } from "vitest";
import { DiskFull, wrapIfDiskFull } from "../../src/problems/disk-full.ts";
import { connectSqlite } from "../../src/store/sqlite/connection.ts";
import { SqliteFile } from "../../src/store/sqlite/driver.ts";

const folder = mkdtempSync(join(tmpdir(), "fototeca-driver-"));
afterAll(() => rmSync(folder, { recursive: true }));

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test("values come back as they went in, in plain objects", () => {
  const file = new SqliteFile(":memory:");
  file.exec("create table t (text text, number integer, bytes blob, empty text)");
  const row = { text: "Café 🜍", number: 2 ** 52, bytes: Buffer.from([0, 1, 255]), empty: null };
  file.prepare("insert into t values (?, ?, ?, ?)").run(Object.values(row));
  expect(file.prepare("select * from t").all()).toStrictEqual([row]);
});

test("a text is stored and compared whole although it holds a NUL", () => {
  const file = new SqliteFile(":memory:");
  file.exec(`create table t ("mark?" text, a text, b text)`);
  file.prepare(`insert into t ("mark?", a, b) values ('it''s?', ?, ?)`).run(["plain", "before\0after"]);
  const find = file.prepare("select * from t where b = ?");
  expect(find.all(["before\0after"])).toEqual([{ "mark?": "it's?", a: "plain", b: "before\0after" }]);
  expect(find.all(["before\0other"])).toEqual([]);
  expect(find.all(["before"])).toEqual([]);
});

test("a write succeeds after a row id that no number can hold", () => {
  const file = new SqliteFile(":memory:");
  file.exec("create table t (a); insert into t (rowid, a) values (9007336693694465, 1)");
  expect(file.prepare("update t set a = ?").run([2]).changes).toBe(1);
});

test("errors carry SQLite's codes, from statements that return rows too", () => {
  const path = join(folder, "errors.sqlite");
  const [first, second] = [new SqliteFile(path), new SqliteFile(path, { busyTimeoutMs: 0 })];
  first.exec("create table t (a primary key); insert into t values (1); pragma max_page_count = 4; begin immediate");
  const insert = first.prepare("insert into t values (?) returning a");
  expect(errorOf(() => second.exec("begin immediate")).code).toBe("SQLITE_BUSY");
  expect(errorOf(() => insert.all([1])).code).toBe("SQLITE_CONSTRAINT");
  const full = errorOf(() => insert.all([Buffer.alloc(100_000)]));
  expect(wrapIfDiskFull(full, "not saved")).toBeInstanceOf(DiskFull);
  writeFileSync(join(folder, "letter.txt"), "Not a database. ".repeat(100));
  const letter = new SqliteFile(join(folder, "letter.txt"));
  expect(errorOf(() => letter.prepare("select * from t")).code).toBe("SQLITE_NOTADB");
  for (const file of [first, second, letter]) file.close();
});

test("closing releases the file while its statements are still held", () => {
  const path = join(folder, "closed.sqlite");
  const file = new SqliteFile(path);
  file.exec("pragma journal_mode = wal; create table t (a)");
  const statement = file.prepare("select * from t");
  expect(existsSync(`${path}-wal`)).toBe(true);
  file.close();
  expect(existsSync(`${path}-wal`)).toBe(false);
  expect(() => statement.all()).toThrow();
});

test("a cached query follows a change of its table", async () => {
  const db = connectSqlite(":memory:");
  const read = async () => (await sql`select * from t`.execute(db)).rows;
  await sql`create table t as select 1 as a, 2 as b`.execute(db);
  expect(await read()).toEqual([{ a: 1, b: 2 }]);
  await sql`alter table t drop column a`.execute(db);
  expect(await read()).toEqual([{ b: 2 }]);
  await db.destroy();
});
