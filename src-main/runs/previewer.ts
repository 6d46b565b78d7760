import type { MeshPreview } from '../api';
import { fromFailure } from '../failure';
import { startJob } from './job';

/** Meshes the latest model it was given, and drops any earlier one that it is still meshing. */
export class Previewer {
  private abandon: (() => Promise<void>) | null = null;

  constructor(private readonly workerPath: string) {}

  preview(model: unknown): Promise<MeshPreview | null> {
    void this.stop();
    return new Promise((resolve, reject) => {
      const job = startJob(this.workerPath, { kind: 'preview', model }, (message) => {
        if (message.type === 'previewed') resolve(message.preview);
        if (message.type === 'failed') reject(fromFailure(message.failure));
      });
      this.abandon = () => {
        resolve(null);
        return job.stop();
      };
    });
  }

  async stop(): Promise<void> {
    await this.abandon?.();
  }
}
