import type { Api, StudyInfo, StudyResult } from '../../src-main/api';
import { toasts } from '../ui/toasts.svelte';

export interface StudyOutcome extends StudyResult {
  /** Only the quick part was run. */
  quick: boolean;
  seconds: number;
}

/** The verification studies, and what they have given since Oedo started. */
export class StudyState {
  list = $state.raw<StudyInfo[]>([]);
  /** By name. */
  outcomes = $state.raw<Record<string, StudyOutcome | undefined>>({});
  chosenName = $state<string | null>(null);
  /** `startedAt` is by `performance.now()`. */
  running = $state.raw<{ name: string; startedAt: number } | null>(null);

  readonly chosen = $derived(this.list.find(({ name }) => name === this.chosenName) ?? this.list.at(0));

  constructor(private readonly api: Api) {}

  async load(): Promise<void> {
    this.list = (await toasts.attempt(() => this.api.listStudies())) ?? [];
  }

  async run({ name, title, source }: StudyInfo, quick: boolean): Promise<void> {
    const running = { name, startedAt: performance.now() };
    this.running = running;
    const result = await this.api.runStudy(name, quick).catch((error: Error): StudyResult => {
      return { name, title, source, holds: false, checks: [], error: error.message };
    });
    if (this.running === running) this.running = null;
    const seconds = (performance.now() - running.startedAt) / 1000;
    if (result) this.outcomes = { ...this.outcomes, [name]: { ...result, quick, seconds } };
  }

  async cancel(): Promise<void> {
    if (this.running) await toasts.attempt(() => this.api.cancelStudy());
  }
}
