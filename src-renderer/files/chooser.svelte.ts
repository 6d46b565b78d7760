import type { Dialogs, FileRequest } from '../../src-main/api';

export interface FileChoice {
  mode: 'open' | 'save';
  request: FileRequest;
  /** null cancels. */
  settle(path: string | null): void;
}

/** The open and save dialogs of the browser host, which has no native ones. */
export class FileChooser implements Dialogs {
  pending = $state.raw<FileChoice | null>(null);

  chooseOpenPath(request: FileRequest): Promise<string | null> {
    return this.choose('open', request);
  }

  chooseSavePath(request: FileRequest): Promise<string | null> {
    return this.choose('save', request);
  }

  private choose(mode: FileChoice['mode'], request: FileRequest): Promise<string | null> {
    this.pending?.settle(null);
    return new Promise((resolve) => {
      const settle = (path: string | null): void => {
        this.pending = null;
        resolve(path);
      };
      this.pending = { mode, request, settle };
    });
  }
}
