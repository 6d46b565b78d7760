import type { Timeline } from '../timeline';

/** A time at which the state is read, days. */
export interface Reading {
  time: number;
  /** Whether the whole state is kept for the viewer, and not just a point of the curves. */
  frame: boolean;
}

/** Within this share of the earliest time shown, a front is so much thinner than its cells that it overshoots. */
export const TOO_SOON = 0.1;

const CURVE_POINTS = 240;
const FRAMES = 60;
const FRAMES_OF_EQUAL_STEPS = 100;
const CURVE_POINTS_OF_EQUAL_STEPS = 2000;

/**
 * Times that crowd after each change of the actions, as the ground's response does, and the outputs.
 * None is sooner than `earliest` after a change, since the mesh resolves no thinner front.
 */
export function gradedReadings({ pieces }: Timeline, earliest: number, outputs: number[]): Reading[] {
  const spans: { from: number; to: number; first: number; efolds: number }[] = [];
  for (const { from, to, sudden } of pieces) {
    // A piece that ends too soon to be seen counts as a jump at the start of the next.
    const seen = spans.at(-1)?.to ?? 0;
    if (to - seen < TOO_SOON * earliest || to === from) continue;
    const length = to - from;
    const first = Math.min(length, sudden || seen < from ? earliest : Math.max(earliest, length / 1000));
    spans.push({ from, to, first, efolds: Math.log(length / first) });
  }
  const total = spans.reduce((sum, span) => sum + span.efolds, 0);
  const times = spans.flatMap(({ from, to, first, efolds }) => {
    const count = Math.round((CURVE_POINTS * efolds) / total) || 0;
    const inside = Array.from({ length: count }, (_, k) =>
      roundedAfter(from, first * Math.exp((k * efolds) / count)),
    );
    return [...inside.filter((time) => time > from && time < to), to];
  });
  // The end of a ramp is where the pore pressure peaks, so it gets a frame unless there are a great many.
  const ends = spans.length <= FRAMES ? spans.map((span) => span.to) : [];
  return withFrames(times, FRAMES, [...ends, ...outputs]);
}

/** The ends of equal steps, and the outputs. */
export function equalReadings(end: number, steps: number, outputs: number[]): Reading[] {
  const stride = Math.ceil(steps / CURVE_POINTS_OF_EQUAL_STEPS);
  const times = Array.from(
    { length: Math.floor(steps / stride) },
    (_, k) => (end * (k + 1) * stride) / steps,
  );
  const distinct = times.filter((time) => !outputs.some((output) => Math.abs(output - time) < 1e-12 * end));
  return withFrames(distinct, FRAMES_OF_EQUAL_STEPS, outputs);
}

function withFrames(times: number[], frames: number, always: number[]): Reading[] {
  const stride = Math.ceil(times.length / frames);
  const framed = new Set([...times.filter((_, k) => k % stride === 0), ...always]);
  return [...new Set([...times, ...always])]
    .filter((time) => time > 0)
    .sort((a, b) => a - b)
    .map((time) => ({ time, frame: framed.has(time) }));
}

/** `from + wait`, to three figures of the wait, so that a frame's time reads well. */
function roundedAfter(from: number, wait: number): number {
  const figures = Math.floor(Math.log10(from + wait)) - Math.floor(Math.log10(wait)) + 3;
  return Number((from + wait).toPrecision(Math.min(figures, 17)));
}
