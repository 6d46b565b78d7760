// Stands in for the solver's worker. The model's title says how it should behave.
import { parentPort, workerData } from 'node:worker_threads';

const post = (message) => parentPort.postMessage(message);
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const { title } = workerData.model;

function postFrame(time, size = 12) {
  const arrays = { displacement: new Float64Array(size).fill(time), excessPorePressure: new Float64Array(3) };
  post({ type: 'frame', frame: { time, kind: 'step', arrays } });
  post({ type: 'curve', point: { time, probes: [], largestSettlement: time } });
}

post({ type: 'log', line: 'started' });
post({ type: 'head', head: { probes: [{ name: 'a', at: [0, 0] }] } });
postFrame(0);

if (title === 'hang') for (;;);
if (title === 'crash') throw new TypeError('a fault in the solver');
if (title === 'exit') process.exit(3);
if (title === 'memory') new WebAssembly.Memory({ initial: 1, maximum: 1 }).grow(1);
if (title === 'chatter') {
  for (let step = 1; step <= 5000; step++) {
    post({ type: 'progress', progress: { phase: 'solving', fraction: step / 5000, time: step } });
  }
}
if (title === 'large') {
  for (let time = 1; time < 40; time++) {
    postFrame(time, 50_000);
    pause(10);
  }
}
if (title === 'restart') {
  const pass = (error) => post({ type: 'pass', mesh: { errors: Float32Array.of(error) } });
  pass(0.5);
  pause(150);
  postFrame(1);
  pass(0.25);
  post({ type: 'restart' });
  for (const name of ['b', 'c']) post({ type: 'head', head: { probes: [{ name, at: [0, 0] }] } });
  postFrame(2);
  post({
    type: 'frame',
    frame: { time: 3, kind: 'output', mesh: 1, arrays: { errors: Float32Array.of(1) } },
  });
  post({ type: 'degrees', degrees: [{ degreeBySettlement: 1, degreeByPressure: null }] });
  post({ type: 'errors', errors: [{ probes: [{ settlement: NaN }], largestSettlement: 0.01 }] });
}
if (title === 'breakdown') {
  const stage = { index: 1, share: 0.5 };
  const staging = { stage, regions: ['absent'], waterLevel: null };
  post({
    type: 'frame',
    frame: { time: 0, kind: 'undrained', staging, arrays: { soil: Float32Array.of(1.5) } },
  });
  post({ type: 'curve', point: { time: 0, stage, probes: [{ settlement: NaN }] } });
  pause(150);
  post({
    type: 'degrees',
    degrees: [0, 0.25].map((degree) => ({ degreeBySettlement: degree, degreeByPressure: null })),
  });
  const failure = { name: 'AnalysisError', message: 'The ground fails.', problems: [] };
  post({ type: 'failed', failure, summary: { finalSettlement: 1, breakdown: { stage: 'Lift 2' } } });
}
post({ type: 'solved', summary: { finalSettlement: 0.25 } });
