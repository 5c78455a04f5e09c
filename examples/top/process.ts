export interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly user: string;
  /** One letter: R for running, S for sleeping, Z for a zombie, and so on. */
  readonly state: string;
  /** Per cent of one core, lately. */
  readonly cpu: number;
  /** Seconds of CPU since it started. */
  readonly time: number;
  /** Resident bytes. */
  readonly memory: number;
  readonly command: string;
}

/** Gives the processes as they are now. */
export type ProcessReader = () => Promise<Process[]>;
