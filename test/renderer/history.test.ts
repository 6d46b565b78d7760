import fc from 'fast-check';
import { expect, test } from 'vitest';
import { History } from '../../src-renderer/project/history';

test('undo retraces every edit, and redo replays them', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer(), { minLength: 1, maxLength: 30 }), (states) => {
      let history = states.slice(1).reduce((so, state) => so.edit(state), new History(states[0]));
      const back = [history.present];
      while (history.canUndo) back.unshift((history = history.undo()).present);
      const forth = [history.present];
      while (history.canRedo) forth.push((history = history.redo()).present);
      expect([back, forth]).toEqual([states, states]);
    }),
    { seed: 1 },
  );
});

test('a gesture is one step, until it ends or another begins', () => {
  const typed = new History('').edit('1', 'field').edit('12', 'field');
  expect(typed.undo().present).toBe('');
  expect(typed.edit('123', 'other').undo().present).toBe('12');
  expect(typed.endGesture().edit('123', 'field').undo().present).toBe('12');
  expect(typed.undo().redo().edit('123', 'field').undo().present).toBe('12');
});

test('an edit that changes nothing leaves no step, and keeps what can be redone', () => {
  const undone = new History({ a: 1 }).edit({ a: 2 }).undo();
  expect(undone.edit({ a: 1 }).canRedo).toBe(true);
  expect(undone.edit({ a: 3 }).canRedo).toBe(false);
  expect(new History(1).edit(2, 'drag').edit(1, 'drag').canUndo).toBe(false);
});

test('the last 500 steps are kept', () => {
  let history = new History(0);
  for (let state = 1; state <= 600; state++) history = history.edit(state);
  while (history.canUndo) history = history.undo();
  expect(history.present).toBe(100);
});
