// Opens a large stored run in the real window, and times it by the page's own performance marks.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { here, measure, median, report } from './measure';
import { openWindow } from './window';

/** Far apart, so that none is cached or read ahead. */
const JUMPS = [13, 57, 31, 83, 22, 66, 44, 91, 7, 75, 38];

/** Runs in the page. `timed` gives the milliseconds from an action to the next mark of a name. */
const HELPERS = `
  window.marks = [];
  new PerformanceObserver((list) => marks.push(...list.getEntries())).observe({ type: 'mark' });
  window.until = async (find) => {
    for (let tries = 0; tries < 3000; tries++) {
      const found = find();
      if (found) return found;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    throw new Error('The window never showed this: ' + find);
  };
  window.markAfter = async (name, time) =>
    (await until(() => marks.find((mark) => mark.name === name && mark.startTime >= time))).startTime;
  window.timed = async (action) => {
    const start = performance.now();
    action();
    const handed = await markAfter('frame-handed', start);
    const drawn = await markAfter('frame-drawn', handed);
    await new Promise((resolve) => setTimeout(resolve, 600));
    return { handed: handed - start, drawn: drawn - start };
  };
  window.enter = (control, value, type) => {
    control.value = value;
    control.dispatchEvent(new Event(type, { bubbles: true }));
  };`;

const OPEN = `(async () => {
  await until(() => document.querySelector('button'));
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'o', ctrlKey: true, bubbles: true }));
  const name = await until(() =>
    [...document.querySelectorAll('dialog[open] label')].find((label) => label.textContent === 'File name')?.control);
  enter(name, FILE, 'input');
  // Chromium's own start-up is not part of opening a project.
  await new Promise((resolve) => setTimeout(resolve, 3000));
  return timed(() => name.form.requestSubmit());
})()`;
const SLIDER = `document.querySelector('input[aria-label=Time]')`;
const FIELD = `document.querySelector('option[value=settlement]').closest('select')`;
const FETCHED = `marks.filter((mark) => mark.name === 'frame-fetched').length`;

function storeLargeRun(folder) {
  const [model, project] = ['large.json', 'large.oedo'].map((name) => join(folder, name));
  const base = JSON.parse(readFileSync(here('speed-2d.json'), 'utf8'));
  writeFileSync(
    model,
    JSON.stringify({ ...base, mesh: { grid: [212, 106] }, time: { ...base.time, steps: 100 } }),
  );
  const oedo = here('../../scripts/oedo.mjs');
  const { output } = measure(process.execPath, oedo, 'run', model, '--json', '-o', project);
  return { project, unknowns: output.unknowns };
}

export async function viewer() {
  const build = spawnSync(process.execPath, [here('../../scripts/build.mjs')], { encoding: 'utf8' });
  if (build.status !== 0) throw new Error(`The build failed:\n${build.stderr}`);
  const folder = mkdtempSync(join(tmpdir(), 'oedo-bench-'));
  let window;
  try {
    const { project, unknowns } = storeLargeRun(folder);
    window = await openWindow(folder);
    await window.evaluate(HELPERS);
    const opened = await window.evaluate(OPEN.replace('FILE', () => JSON.stringify(project)));
    const frames = await window.evaluate(`Number(${SLIDER}.max) + 1`);
    console.log(`     ${unknowns} unknowns, ${frames} frames`);
    if (unknowns < 200_000 || frames < 100) throw new Error('The result is too small to count.');
    report('opening, until drawn', opened.drawn / 1000, 2, 's');
    report('frames read on opening', await window.evaluate(FETCHED), 4);

    for (const field of ['excessPorePressure', 'settlement', 'effectiveStressYY']) {
      await window.evaluate(`timed(() => enter(${FIELD}, '${field}', 'change'))`);
      const before = await window.evaluate(FETCHED);
      const changes = [];
      for (const index of JUMPS)
        changes.push(await window.evaluate(`timed(() => enter(${SLIDER}, ${index}, 'input'))`));
      report(`${field}, change of frame before drawing`, median(changes, 'handed'), 100, 'ms');
      const slowest = Math.max(...changes.map(({ handed }) => handed));
      console.log(
        `     slowest ${Math.round(slowest)} ms; until drawn ${Math.round(median(changes, 'drawn'))} ms`,
      );
      report(
        `${field}, frames read for ${JUMPS.length} changes`,
        (await window.evaluate(FETCHED)) - before,
        JUMPS.length,
      );
    }
  } finally {
    await window?.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
