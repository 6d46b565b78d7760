import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createDatabase, openDatabase } from '../../../src-main/store/database';
import { MIGRATIONS } from '../../../src-main/store/format';
import { formatOfFile } from '../../../src-main/store/header';
import { hashModel } from '../../../src-main/store/model-hash';
import { pack, unpack } from '../../../src-main/store/packing';
import { ProjectStore } from '../../../src-main/store/project-store';
import { noOutput } from '../../../src-main/store/run-store';
import { connect, storeRefusal } from '../../../src-main/store/sqlite';
import { clayModel, root, scratchFolder } from '../support';

function closedProject() {
  const folder = scratchFolder();
  const path = join(folder, 'job.oedo');
  ProjectStore.create(path, 'Base case', clayModel()).close();
  return { folder, path };
}

function alter(path, sql) {
  const database = connect(path);
  database.exec(sql);
  database.close();
}

function output(frameCount, size) {
  const arrays = {
    displacement: new Float64Array(size).fill(Math.PI),
    excessPorePressure: new Float64Array(3),
  };
  const frames = Array.from({ length: frameCount }, (_, time) => ({ time, kind: 'step', arrays }));
  return { ...noOutput(), frames };
}

describe('packing', () => {
  it('returns nested arrays of mixed types exactly', () => {
    const value = fc.record(
      {
        cells: fc.int32Array(),
        nested: fc.record({ nodes: fc.float64Array(), flags: fc.uint8Array() }, { noNullPrototype: true }),
        name: fc.string({ unit: 'binary' }),
      },
      { noNullPrototype: true },
    );
    fc.assert(
      fc.property(value, (given) => void expect(unpack(pack(given))).toEqual(given)),
      { seed: 1 },
    );
  });

  it('stores only the viewed part of a buffer', () => {
    expect(unpack(pack({ a: Float64Array.of(1, 2, 3).subarray(1, 2) }))).toEqual({ a: Float64Array.of(2) });
  });
});

it('hashes a model by its content, whatever the order of its keys', () => {
  expect(hashModel({ a: 1, b: { c: 2, d: 3 } })).toBe(hashModel({ b: { d: 3, c: 2 }, a: 1 }));
  expect(hashModel({ a: [1, 2] })).not.toBe(hashModel({ a: [2, 1] }));
});

describe('a project file', () => {
  it('is one file when closed, and is not changed by being opened', () => {
    const { folder, path } = closedProject();
    const before = readFileSync(path);
    ProjectStore.open(path, 'write').close();
    expect(readdirSync(folder)).toEqual(['job.oedo']);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  const spoilers = {
    empty: [(path) => writeFileSync(path, ''), /not an Oedo project/],
    text: [(path) => writeFileSync(path, 'a letter '.repeat(50)), /not an Oedo project/],
    foreign: [(path) => alter(path, 'PRAGMA application_id = 7'), /not an Oedo project/],
    newer: [(path) => alter(path, 'PRAGMA user_version = 999'), /newer Oedo \(format 999/],
    truncated: [(path) => writeFileSync(path, readFileSync(path).subarray(0, 40_000)), /damaged/],
    overwritten: [(path) => writeFileSync(path, readFileSync(path).fill(0x55, 50_000, 90_000)), /damaged/],
    garbled: [(path) => alter(path, "UPDATE scenarios SET model = '{'"), /damaged/],
    altered: [
      (path) => alter(path, 'CREATE TRIGGER t AFTER INSERT ON runs BEGIN DELETE FROM project; END'),
      /altered by another program/,
    ],
  };
  it.each(Object.keys(spoilers))('is refused untouched when %s', (kind) => {
    const [spoil, message] = spoilers[kind];
    const { folder, path } = closedProject();
    spoil(path);
    const before = readFileSync(path);
    expect(() => ProjectStore.open(path, 'write')).toThrow(message);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(folder)).toEqual(['job.oedo']);
  });

  it('is never created over another file', () => {
    const { path } = closedProject();
    const before = readFileSync(path);
    expect(() => ProjectStore.create(path, 'Other', clayModel())).toThrow(/Cannot write/);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it('cannot be opened twice', () => {
    const { path } = closedProject();
    const first = ProjectStore.open(path, 'write');
    expect(() => ProjectStore.open(path, 'write')).toThrow(/open in another Oedo/);
    first.close();
  });

  it('notices one changed bit in a frame', () => {
    const { path } = closedProject();
    let store = ProjectStore.open(path, 'write');
    store.runs.append(store.runs.add(1), output(1, 100));
    store.close();
    const bytes = readFileSync(path);
    bytes[bytes.indexOf(Buffer.from(Float64Array.of(Math.PI).buffer))] ^= 1;
    writeFileSync(path, bytes);
    store = ProjectStore.open(path, 'read');
    expect(() => store.runs.frame(1, 0)).toThrow(/results are damaged/);
    store.close();
  });

  it('shrinks back when a run is deleted', async () => {
    const { path } = closedProject();
    const empty = statSync(path).size;
    const store = ProjectStore.open(path, 'write');
    const id = store.runs.add(1);
    store.runs.append(id, output(10, 100_000));
    expect(statSync(path).size).toBeGreaterThan(8e6);
    store.runs.delete(id);
    await store.releaseSpace();
    store.close();
    expect(statSync(path).size).toBe(empty);
  });

  it('keeps what it had when there is no room for more', () => {
    const { path } = closedProject();
    const store = ProjectStore.open(path, 'write');
    const id = store.runs.add(1);
    store.runs.append(id, output(1, 100));
    store['database'].pragma('max_page_count = 30');
    let message = '';
    try {
      store.runs.append(id, output(3, 30_000));
    } catch (error) {
      message = storeRefusal(error, path).message;
    }
    expect(message).toMatch(/disk is full/);
    expect(store.runs.frames(id)).toHaveLength(1);
    store.close();
  });

  it.each([1, 4, 9])('loses nothing committed when its writer is killed after %i frames', async (count) => {
    const { folder, path } = closedProject();
    const script = join(import.meta.dirname, 'writer.ts');
    const writer = spawn(process.execPath, ['--import', 'tsx', script, path], { cwd: root });
    let committed = 0;
    writer.stdout.on('data', (chunk) => {
      committed = Number(String(chunk).trim().split('\n').at(-1));
      if (committed >= count) writer.kill('SIGKILL');
    });
    await once(writer, 'close');

    const store = ProjectStore.open(path, 'write');
    const [run] = store.runs.list();
    expect(run.status).toBe('interrupted');
    expect(run.frameCount).toBeGreaterThanOrEqual(committed);
    expect(store.runs.frame(run.id, committed - 1).arrays.displacement.at(-1)).toBe(committed - 1);
    store.close();
    expect(readdirSync(folder)).toEqual(['job.oedo']);
  });
});

describe('migration', () => {
  const format = MIGRATIONS.length;
  const next = [...MIGRATIONS, "ALTER TABLE scenarios ADD COLUMN colour TEXT NOT NULL DEFAULT 'grey'"];
  const scenario = (database) => database.prepare('SELECT name, colour FROM scenarios').get();

  it('keeps the content, and a backup that the older version opens', () => {
    const { path } = closedProject();
    const database = openDatabase(path, 'write', next);
    expect(scenario(database)).toEqual({ name: 'Base case', colour: 'grey' });
    database.close();
    expect(formatOfFile(path)).toBe(format + 1);
    openDatabase(path, 'write', next).close();
    const backup = ProjectStore.open(`${path}.format-${format}.bak`, 'read');
    expect(backup.scenario(1).model).toEqual(clayModel());
    backup.close();
  });

  it('leaves the file as it was if a step fails', () => {
    const { path } = closedProject();
    const before = readFileSync(path);
    expect(() => openDatabase(path, 'write', [...next, 'DROP TABLE absent'])).toThrow(/absent/);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it('happens in memory for a reader', () => {
    const { folder, path } = closedProject();
    const database = openDatabase(path, 'read', next);
    expect(scenario(database).colour).toBe('grey');
    database.close();
    expect(formatOfFile(path)).toBe(format);
    expect(readdirSync(folder)).toEqual(['job.oedo']);
  });

  it('gives a new file the latest format at once', () => {
    const path = join(scratchFolder(), 'new.oedo');
    createDatabase(path, next).close();
    expect(formatOfFile(path)).toBe(format + 1);
  });
});
