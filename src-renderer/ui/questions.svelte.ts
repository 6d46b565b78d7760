export interface Answer<T extends string> {
  value: T;
  label: string;
  variant?: 'primary' | 'danger';
}

export interface Question<T extends string> {
  title: string;
  text: string;
  answers: Answer<T>[];
}

class Questions {
  current = $state.raw<(Question<string> & { settle(answer: string | null): void }) | null>(null);

  /** Asks in a dialog, which always has Cancel too. Cancelling gives null. */
  ask<T extends string>(question: Question<T>): Promise<T | null> {
    this.current?.settle(null);
    return new Promise((resolve) => {
      const settle = (answer: string | null): void => {
        this.current = null;
        resolve(answer as T | null);
      };
      this.current = { ...question, settle };
    });
  }
}

export const questions = new Questions();
