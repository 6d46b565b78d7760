/** The latest report that was asked for. One is made at a time, so typing cannot queue up work for the host. */
export class Preview {
  html = $state<string | null>(null);
  failure = $state<string | null>(null);
  busy = $state(false);
  private wanted: (() => Promise<string>) | null = null;
  private isWorking = false;

  request(make: () => Promise<string>): void {
    this.wanted = make;
    if (!this.isWorking) void this.work();
  }

  /** Shows nothing, and drops what is being made. */
  clear(): void {
    [this.wanted, this.html, this.failure] = [null, null, null];
  }

  private async work(): Promise<void> {
    [this.isWorking, this.busy] = [true, true];
    while (this.wanted) {
      const make = this.wanted;
      const [html, failure] = await make().then(
        (made) => [made, null],
        (error: unknown) => [null, error instanceof Error ? error.message : String(error)],
      );
      if (this.wanted === make) [this.wanted, this.html, this.failure] = [null, html, failure];
    }
    [this.isWorking, this.busy] = [false, false];
  }
}
