import type { Tone } from './types';

export interface Toast {
  id: number;
  tone: Tone;
  text: string;
}

const SHOWN_FOR_MS = 4000;

class Toasts {
  list = $state.raw<Toast[]>([]);
  private nextId = 0;

  /** An error stays until it is dismissed; the rest fade. */
  show(text: string, tone: Tone = 'info'): void {
    const id = this.nextId++;
    this.list = [...this.list.filter((toast) => toast.text !== text), { id, tone, text }];
    if (tone !== 'danger') setTimeout(() => this.dismiss(id), SHOWN_FOR_MS);
  }

  showError(error: unknown): void {
    this.show(error instanceof Error ? error.message : String(error), 'danger');
  }

  dismiss(id: number): void {
    this.list = this.list.filter((toast) => toast.id !== id);
  }

  /** Does something the user asked for, and tells them if it fails. */
  async attempt<T>(action: () => Promise<T>): Promise<T | undefined> {
    try {
      return await action();
    } catch (error) {
      this.showError(error);
      return undefined;
    }
  }
}

export const toasts = new Toasts();
