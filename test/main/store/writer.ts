// Writes to a project for ever, and prints the number of frames after each commit.
import { writeSync } from 'node:fs';
import { ProjectStore } from '../../../src-main/store/project-store';
import { noOutput } from '../../../src-main/store/run-store';

const store = ProjectStore.open(process.argv[2], 'write');
const id = store.runs.add(1);
store.runs.markRunning(id);
for (let time = 0; ; time++) {
  const arrays = {
    displacement: new Float64Array(30_000).fill(time),
    excessPorePressure: new Float64Array(9),
  };
  store.runs.append(id, { ...noOutput(), frames: [{ time, kind: 'step', arrays }] });
  writeSync(1, `${time + 1}\n`);
}
