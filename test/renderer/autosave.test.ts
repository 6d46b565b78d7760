import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Autosave } from '../../src-renderer/project/autosave';

let write, report, autosave;
beforeEach(() => {
  vi.useFakeTimers();
  write = vi.fn(async () => {});
  report = vi.fn();
  autosave = new Autosave(write, report);
});
afterEach(() => vi.useRealTimers());

test('a long drag is written a few times a second, and ends with its last value', async () => {
  for (let step = 1; step <= 100; step++) {
    autosave.put(1, step);
    await vi.advanceTimersByTimeAsync(10);
  }
  await vi.runAllTimersAsync();
  expect(write).toHaveBeenCalledTimes(4);
  expect(write).toHaveBeenLastCalledWith(1, 100);
  expect(report).toHaveBeenLastCalledWith('saved');
});

test('a flush sends every key before it returns', () => {
  autosave.put(1, 'a');
  autosave.put(2, 'b');
  void autosave.flush();
  expect(write.mock.calls).toEqual([
    [1, 'a'],
    [2, 'b'],
  ]);
});

test('an edit made during a write is not taken for saved', async () => {
  autosave.put(1, 'old');
  const flushed = autosave.flush();
  autosave.put(1, 'new');
  await flushed;
  expect(report).toHaveBeenLastCalledWith('saving');
  await vi.runAllTimersAsync();
  expect(write).toHaveBeenLastCalledWith(1, 'new');
});

test('a write that fails is reported and tried again', async () => {
  const full = new Error('The disk is full.');
  write.mockRejectedValueOnce(full);
  autosave.put(1, 'a');
  expect(await autosave.flush()).toBe(false);
  expect(report).toHaveBeenLastCalledWith('failed', full);
  expect(await autosave.flush()).toBe(true);
  expect(write).toHaveBeenCalledTimes(2);
});

test('nothing is written once the project has gone', async () => {
  autosave.put(1, 'a');
  autosave.abandon();
  await vi.runAllTimersAsync();
  await autosave.flush();
  expect(write).not.toHaveBeenCalled();
});
