import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { inspect } from 'node:util';
import { createMapper, element, encryptSecret, expressionMapping, group, mapTree } from '@transloom/mapping-core';
import sqlite from 'node-sqlite3-wasm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { evaluate, functions, lookup } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'transloom-sql-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SETUP = [
  'DROP TABLE IF EXISTS people',
  'CREATE TABLE people (id BIGINT, name VARCHAR(40), code VARCHAR(9), owed DECIMAL(30, 2), born DATE, rate FLOAT)',
  `INSERT INTO people VALUES (1, 'O''Neil', '007', 10.25, '1990-01-01', 0.1), (2, '50%_off!', '7', 99, NULL, 0.0000001),
    (9007199254740993, '500 off', NULL, 0, NULL, NULL), (4, 'Åsa 😀', 'a?', 0, NULL, NULL)`,
];
const SERIES = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n';
const { TRANSLOOM_TEST_POSTGRESQL_URL: postgresql, TRANSLOOM_TEST_MARIADB_URL: mariadb } = process.env;
const DATABASES = [
  { name: 'SQLite', url: `jdbc:sqlite:${join(folder, 'people.db')}`, slow: SERIES, random: 'random()' },
  { name: 'PostgreSQL', url: postgresql, slow: 'SELECT pg_sleep(50)', random: 'random()' },
  { name: 'MariaDB', url: mariadb, slow: 'SELECT sleep(50)', random: 'rand()' },
];

for (const { name, url, slow, random } of DATABASES) {
  describe.skipIf(!url)(url ? name : `${name} (skipped: no server, see .ci/databases.sh)`, () => {
    const ask = (sql, x) => evaluate(lookup(sql), { url }, { x });
    /** One run for all the cases, since each run connects anew. */
    async function askAll(cases) {
      const input = { name: 'in', children: cases.map(([, x], index) => ({ name: `x${index}`, text: x })) };
      const rules = cases.map(([sql], index) => element(`a${index}`, lookup(sql.replaceAll('in/x', `in/x${index}`))));
      const mapping = { root: group('out', { loop: 'False' }, rules), dataSources: [{ name: 'db', url }] };
      const { children } = await mapTree(mapping, input, { functions });
      expect(cases.map(([sql, x], index) => [sql, x, children[index].text])).toEqual(cases);
    }

    beforeAll(async () => {
      if (name !== 'SQLite') for (const sql of SETUP) await ask(sql);
      else {
        const database = new sqlite.Database(join(folder, 'people.db'));
        database.exec(SETUP.join(';'));
        database.close();
      }
    });

    test('values are bound, wherever they stand', () =>
      askAll([
        ['SELECT id FROM people WHERE name = <@QUOTE(in/x)>', "O'Neil", '1'],
        ['SELECT id FROM people WHERE name = <@QUOTE(in/x)>', "'; DROP TABLE people; --", ''],
        ["SELECT id FROM people WHERE name = '<in/x>'", "' OR '1' = '1", ''],
        ["SELECT id FROM people WHERE name = 'O''<in/x>'", 'Neil', '1'],
        ['SELECT id FROM people WHERE name = <@QUOTEGEN(in/x)>', 'Åsa 😀', '4'],
        ['SELECT id FROM people WHERE code = <@QUOTEGEN(in/x)>', '007', '1'],
        ['SELECT id FROM people WHERE code = <@QUOTEGEN(in/x)>', '7', '2'],
        ['SELECT name FROM people WHERE id = <in/x>', '9007199254740993', '500 off'],
        ['SELECT name FROM people WHERE id = <in/x>', '9007199254740992', ''],
        ['SELECT count(*) FROM people WHERE owed * 2 > <in/x>', '20.40', '2'],
        ["SELECT id FROM people /* it's? */ WHERE code = 'a?' AND id = <in/x> -- it's", '4', '4'],
        ['SELECT <@QUOTE(in/x)>', "\\' ? $1 \\", "\\' ? $1 \\"],
      ]));

    test("a value in a LIKE pattern has no wildcards, and the template's text has", () =>
      askAll([
        ["SELECT count(*) FROM people WHERE name LIKE '<in/x>%'", '50', '2'],
        ["SELECT count(*) FROM people WHERE name LIKE '<in/x>%'", '50%', '1'],
        ["SELECT count(*) FROM people WHERE name LIKE '%<in/x>%'", '_', '1'],
        ["SELECT count(*) FROM people WHERE name LIKE '%<in/x>'", 'f!', '1'],
        ["SELECT count(*) FROM people WHERE name LIKE '%<in/x>!'", 'f', '1'],
        ["SELECT count(*) FROM people WHERE name LIKE '%<in/x>%'", '\\', '0'],
        ["SELECT count(*) FROM people WHERE name LIKE '%#%<in/x>%' ESCAPE '#'", '_', '1'],
        ['SELECT count(*) FROM people WHERE name LIKE <@QUOTE(in/x)>', '50%', '2'],
      ]));

    test('the answer is the first column of the last row, as exact text', () =>
      askAll([
        ['SELECT id, 1, name AS id FROM people ORDER BY 1', '', '9007199254740993'],
        ['SELECT owed FROM people WHERE id = 1', '', '10.25'],
        ['SELECT born FROM people WHERE id = 1', '', '1990-01-01'],
        ['SELECT born FROM people WHERE id = 2', '', ''],
        ['SELECT rate FROM people WHERE id = 1', '', '0.1'],
        ['SELECT rate FROM people WHERE id = 2;', '', '0.0000001'],
      ]));

    test('the same statement gives the same answer within a run', async () => {
      const twice = await evaluate(`${lookup(`SELECT ${random}`)} + ' ' + ${lookup(`SELECT ${random}`)}`, { url });
      expect(twice).toMatch(/^(\S+) \1$/);
    });

    test('a replace table comes from a table or a query', async () => {
      const query = 'SELECT code, name FROM people;';
      const replaceTables = Object.entries({
        table: { table: 'people', matchColumn: 'CODE', replaceColumn: 'name' },
        query: { query },
        named: { query, matchColumn: 'name', replaceColumn: 'code' },
      }).map(([table, database]) => ({ name: table, entries: [], database: { dataSource: 'db', ...database } }));
      const expression = "@SIMPLE_REPLACE('007', 'table') + @REPLACE(' 7 ', 'query') + @REPLACE('O''Neil', 'named')";
      expect(await evaluate(expression, { url }, { replaceTables })).toBe("O'Neil 50%_off! 007");
    });

    test('a failed query names the rule and the data source', async () => {
      const failure = { code: 'SQL_BAD_STATEMENT', message: expect.stringMatching(/"db".*nobody.*rule Result\/Value/) };
      await expect(ask('SELECT 1 FROM nobody')).rejects.toMatchObject(failure);
    });

    test('a placeholder of the statement itself cannot take a value', async () => {
      const own = { SQLite: ':a', PostgreSQL: '$1', MariaDB: '?' }[name];
      await expect(ask(`SELECT ${own}, <in/x>`)).rejects.toThrow(`in the place of the "${own}"`);
      expect(await ask('SELECT 5 AS a$1')).toBe('5');
    });

    test('bytes are read as UTF-8, or refused', async () => {
      const bytes = (hex) => (name === 'PostgreSQL' ? `SELECT decode('${hex}', 'hex')` : `SELECT x'${hex}'`);
      expect(await ask(bytes('c3a9'))).toBe('é');
      await expect(ask(bytes('e9'))).rejects.toMatchObject({ code: 'SQL_BAD_VALUE' });
    });

    test('a failure that trying again cannot mend is not blamed on the system', async () => {
      const byData = name === 'SQLite' ? "SELECT json('x')" : 'SELECT (SELECT id FROM people)';
      await expect(ask(byData)).rejects.toMatchObject({ code: 'SQL_BAD_VALUE' });
      await expect(ask('SELECT id FROM people a, people b')).rejects.toMatchObject({ code: 'SQL_BAD_STATEMENT' });
    });

    test('a slow query times out', async () => {
      await expect(evaluate(lookup(slow), { url, timeout: 1 })).rejects.toMatchObject({ code: 'SQL_TIMEOUT' });
    });

    test('an abort ends a query that is under way', async () => {
      const mapping = { ...expressionMapping(lookup(slow)), dataSources: [{ name: 'db', url }] };
      const mapper = createMapper(mapping, { functions, signal: AbortSignal.timeout(700) });
      await expect(finished(mapper.end().resume())).rejects.toMatchObject({ name: 'AbortError' });
    });

    if (name === 'MariaDB') {
      test('zero-filled integers and procedures give what the server shows, and a geometry is refused', async () => {
        await ask('CREATE OR REPLACE TABLE accounts (a INT(6) ZEROFILL, b BIGINT(8) ZEROFILL) SELECT 417 a, 0 b');
        await ask('CREATE OR REPLACE PROCEDURE first_account() SELECT a, b FROM accounts');
        await askAll([
          ['SELECT a FROM accounts', '', '000417'],
          ['SELECT b FROM accounts', '', '00000000'],
          ['SELECT a + 1 FROM accounts', '', '418'],
          ['CALL first_account()', '', '000417'],
          ['SELECT 0.1 + CAST(<in/x> AS DECIMAL(20, 1))', '0.2', '0.3'],
        ]);
        await expect(ask('SELECT POINT(1, 2)')).rejects.toMatchObject({ code: 'SQL_BAD_VALUE' });
      });
    }

    if (name === 'PostgreSQL') {
      test('a second statement behind a nested comment is refused', async () => {
        await expect(ask("SELECT 1 /* /* */ ' */; SELECT 2 --'")).rejects.toMatchObject({ code: 'SQL_BAD_STATEMENT' });
      });
    }

    if (name === 'SQLite') {
      test('text comes whole, and text that is not UTF-8 is refused where it is used', async () => {
        await askAll([
          ["SELECT 'a' || char(0) || 'b'", '', 'a\0b'],
          ["SELECT char(65279) || 'a text of some length'", '', '\uFEFFa text of some length'],
          ["SELECT '', CAST(x'e96162' AS TEXT)", '', ''],
        ]);
        await expect(ask("SELECT CAST(x'e96162' AS TEXT)")).rejects.toMatchObject({ code: 'SQL_BAD_VALUE' });
      });

      test('a file in UTF-16 gives its text', async () => {
        const inner = mkdtempSync(join(tmpdir(), 'transloom-sql-'));
        onTestFinished(() => rmSync(inner, { recursive: true }));
        const writer = new sqlite.Database(join(inner, 'wide.db'));
        writer.exec("PRAGMA encoding = 'UTF-16le'; CREATE TABLE t AS SELECT 'Åsa 😀'");
        writer.close();
        const answer = await evaluate(lookup('SELECT * FROM t'), { url: 'sqlite:wide.db' }, { baseDirectory: inner });
        expect(answer).toBe('Åsa 😀');
      });

      test('the file is only read, and nothing is left beside it', async () => {
        await expect(ask('DELETE FROM people')).rejects.toThrow(/readonly/);
        await expect(
          evaluate(lookup('SELECT 1'), { url: 'sqlite:absent.db' }, { baseDirectory: folder }),
        ).rejects.toThrow(/absent.db/);
        expect(readdirSync(folder)).toEqual(['people.db']);
      });

      test('a file in write-ahead mode gives what its log holds', async () => {
        const inner = mkdtempSync(join(folder, 'log-'));
        const writer = new sqlite.Database(join(inner, 'log.db'));
        writer.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; CREATE TABLE t AS SELECT 17');
        const before = readdirSync(inner);
        expect(await evaluate(lookup('SELECT * FROM t'), { url: 'sqlite:log.db' }, { baseDirectory: inner })).toBe(
          '17',
        );
        expect(readdirSync(inner)).toEqual(before);
        writer.close();
      });
      return;
    }

    test('long decimals and times come back as the server holds them', () =>
      askAll([
        ['SELECT CAST(<in/x> AS DECIMAL(30, 2))', '12345678901234567890.1', '12345678901234567890.10'],
        ["SELECT TIMESTAMP '2026-03-08 02:30:00'", '', '2026-03-08 02:30:00'],
        ["SELECT TIMESTAMP '2026-03-08 00:00:00'", '', '2026-03-08 00:00:00'],
        ["SELECT TIME '00:00:01.000501'", '', '00:00:01.000501'],
      ]));

    test('the URL may come from a register, and the password may be encrypted', async () => {
      const { protocol, host, pathname, username: user, password } = new URL(url);
      const registers = new Map([['db', `jdbc:${protocol}//${host}${pathname}?ssl=false`]]);
      const source = { url: "@SREG('db', '')", user, password: encryptSecret(password, 'key') };
      expect(await evaluate(lookup('SELECT count(*) FROM people'), source, { registers, secretKey: 'key' })).toBe('4');
    });

    test('no error shows the password', async () => {
      const refused = await evaluate(lookup('SELECT 1'), { url, password: 'wr0ng-one' }).catch((error) => error);
      expect(refused.code).toBe('SQL_CONNECTION_FAILED');
      expect(inspect(refused, { depth: 9 })).not.toContain('wr0ng-one');
      const { password } = new URL(url);
      const echoed = await ask(`SELECT 1 FROM t${password}`).catch((error) => error);
      expect(echoed.message).toContain('t***');
    });

    test('a server without TLS is refused when the URL asks for it', async () => {
      await expect(evaluate(lookup('SELECT 1'), { url: `${url}?ssl=true` })).rejects.toMatchObject({
        code: 'SQL_CONNECTION_FAILED',
      });
    });
  });
}
