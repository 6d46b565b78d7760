import type { RunSummary } from './types';

/** Days, and m³ since the start. */
export interface WaterBalance {
  time: number;
  volumeLost: number;
  waterOut: number;
}

/** The balance at the ends of the stages and at the outputs, in order of time: the last one at each time. */
export function waterBalances({ stages = [], times, waterBalance }: RunSummary): WaterBalance[] {
  if (!waterBalance) return [];
  const all = [
    ...stages.flatMap((stage) => (stage.waterBalance ? [{ time: stage.end, ...stage.waterBalance }] : [])),
    ...times.map((time, i) => ({
      time,
      volumeLost: waterBalance.volumeLost[i],
      waterOut: waterBalance.waterOut[i],
    })),
  ];
  // Ground that holds no water has nothing to balance.
  if (all.every(({ volumeLost, waterOut }) => volumeLost === 0 && waterOut === 0)) return [];
  return [...new Map(all.map((balance) => [balance.time, balance])).values()].sort((a, b) => a.time - b.time);
}
