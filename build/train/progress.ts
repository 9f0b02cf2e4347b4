/** Tells a person how far a long run has got. A short run prints nothing. */

const QUIET_MS = 2_000;
/** A terminal's line is rewritten. A log gets a new one, so less often. */
const TERMINAL_INTERVAL_MS = 250;
const LOG_INTERVAL_MS = 10_000;
const CLEAR_LINE = "\r\u001B[K";

export interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

export class Progress {
  private readonly began: number;
  private due: number;
  private shown = false;

  constructor(
    private readonly task: string,
    private readonly output: Output = process.stderr,
    private readonly now: () => number = Date.now,
  ) {
    this.began = now();
    this.due = this.began + QUIET_MS;
  }

  /** `share` runs from 0 to 1. */
  readonly update = (share: number): void => {
    const time = this.now();
    if (time < this.due || share <= 0) return;
    const left = ((time - this.began) * (1 - share)) / share;
    const line = `${this.task}: ${Math.floor(100 * share)}%, about ${duration(left)} left`;
    this.output.write(this.output.isTTY ? CLEAR_LINE + line : `${line}\n`);
    this.due = time + (this.output.isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    this.shown = true;
  };

  done(): void {
    if (this.shown && this.output.isTTY) this.output.write(CLEAR_LINE);
  }
}

/** Runs `work`, and clears the line afterwards even if it fails. */
export function withProgress<T>(task: string, work: (update: (share: number) => void) => T): T {
  const progress = new Progress(task);
  try {
    return work(progress.update);
  } finally {
    progress.done();
  }
}

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  if (seconds < 90) return `${seconds} s`;
  return seconds < 90 * 60 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
