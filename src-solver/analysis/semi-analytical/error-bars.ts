/** The ± of a semi-analytical run, which is the truncation of its series and depths. */
import type { Truncation } from '../../drains/semi-analytical/preload';
import type { CurveErrors, CurvePoint, ErrorBars, FieldValues, RunSummary } from '../../results/types';
import { timeToReach } from '../summary';

/** A time is interpolated between points of the curves, which is good to this share of it. */
const INTERPOLATION = 1e-3;

function largest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** Every value of a kind gets the same ±: the truncation's share of the largest at the probes. */
export function errorBarsOf(
  summary: RunSummary,
  curve: CurvePoint[],
  truncation: Truncation,
): { errors: ErrorBars; bands: CurveErrors[] } {
  const { times, stages, finalSettlement } = summary;
  const seen = (field: string): number[] => [
    ...Object.values(summary.probes).flatMap((probe) => probe[field] ?? []),
    ...(stages ?? []).flatMap(({ probes }) => Object.values(probes).map((probe) => probe[field] ?? 0)),
  ];
  const movement = truncation.displacement * largest(['settlement', 'ux', 'uy'].flatMap(seen));
  const pressure = truncation.excessPorePressure * largest(seen('excessPorePressure'));
  const ofSettlement = (settlement: number): number =>
    Math.max(movement, truncation.displacement * Math.abs(settlement));
  const forProbes = <T>(spread: (error: number) => T): Record<string, FieldValues<T>> =>
    Object.fromEntries(
      Object.entries(summary.probes).map(([name, { uy }]) => [
        name,
        {
          settlement: spread(movement),
          ux: spread(movement),
          ...(uy && { uy: spread(movement) }),
          excessPorePressure: spread(pressure),
        },
      ]),
    );
  const ofTime = (degree: number): number | null => {
    const shift = Math.max(truncation.displacement, truncation.excessPorePressure);
    const time = timeToReach(curve, degree);
    if (time === null) return null;
    const others = [-shift, shift].map((by) => (timeToReach(curve, degree + by) ?? time) - time);
    return largest(others) + INTERPOLATION * time;
  };
  const errors: ErrorBars = {
    ...truncation,
    probes: forProbes((error) => times.map(() => error)),
    finalSettlement: finalSettlement === null ? null : ofSettlement(finalSettlement),
    t50: ofTime(0.5),
    t90: ofTime(0.9),
    ...(stages && {
      stages: stages.map(({ largestSettlement }) => ({
        end: 0,
        largestSettlement: ofSettlement(largestSettlement),
        probes: forProbes((error) => error),
      })),
    }),
  };
  const bands = curve.map(({ probes, largestSettlement }, i): CurveErrors => {
    const [moved, pressed] = i === 0 ? [0, 0] : [movement, pressure];
    return {
      probes: probes.map(() => ({ settlement: moved, ux: moved, excessPorePressure: pressed })),
      largestSettlement: i === 0 ? 0 : ofSettlement(largestSettlement),
    };
  });
  return { errors, bands };
}
