import type { Progress } from '../../src-solver/results/types';
import { formatNumber } from './table';

export const EXIT = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** ms */
const REDRAW_INTERVAL = 100;
const CLEAR_LINE = '\r\x1b[K';

let progressShown = false;
let lastDrawn = -Infinity;

/** Names come from files, and must not be able to send escape sequences to the terminal. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

/** Redraws one line of standard error, and only on a terminal, so that logs stay clean. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || performance.now() - lastDrawn < REDRAW_INTERVAL) return;
  lastDrawn = performance.now();
  progressShown = true;
  process.stderr.write(`${CLEAR_LINE}${text}`);
}

export function showProgress({ phase, fraction, time, pass }: Progress): void {
  const reached = phase === 'solving' ? `, day ${formatNumber(time, 3)}` : '';
  const which = pass ? ` (${pass.role}, ${pass.unknowns} unknowns)` : '';
  showStatus(`${Math.floor(100 * fraction)} % ${phase}${reached}${which}`);
}

export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${plain(text)}\n`);
}

/** A 3D run may take minutes and much memory, so its log is shown as it goes. A section's is not. */
export function logPrinter({ analysis }: { analysis: string }): (line: string) => void {
  return (line) => {
    if (analysis === '3d') printNote(line);
  };
}

export function printWarning(text: string): void {
  printNote(`warning: ${text}`);
}

export function printError(text: string): void {
  printNote(`error: ${text}`);
}

export function printLines(lines: string[]): void {
  clearProgress();
  process.stdout.write(`${lines.map(plain).join('\n')}\n`);
}

export function printJson(value: object): void {
  clearProgress();
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
