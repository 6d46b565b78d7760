import type { RunInfo, RunStatus } from '../../src-main/api';
import type { Tone } from '../ui/types';

export const STATUSES: Record<RunStatus, { label: string; tone: Tone }> = {
  queued: { label: 'Queued', tone: 'neutral' },
  running: { label: 'Running', tone: 'info' },
  done: { label: 'Done', tone: 'success' },
  failed: { label: 'Failed', tone: 'danger' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
};

export function isActive({ status }: RunInfo): boolean {
  return status === 'queued' || status === 'running';
}
