import { wrap, type Remote } from 'comlink';
import { messageOf } from '../lib/messages.ts';

export interface WorkerClient<Api> {
  /** Runs a call on the worker, starting it if need be. */
  call<Result>(work: (api: Remote<Api>) => Promise<Result>): Promise<Result>;
  /** Ends the worker, and fails its open calls. The next call starts another. */
  stop(): void;
}

/** The worker did not load, crashed or fell silent: the call's input is not to blame. */
export class WorkerLostError extends Error {}

/** The worker was ended on purpose, while this call was open. */
export class WorkerStoppedError extends WorkerLostError {}

/** A worker that is killed sends no event, so silence for this long counts as its death. */
const DEFAULT_PATIENCE_MS = 60_000;

/** A typed handle on a worker that is replaced whenever it dies. */
export function createWorkerClient<Api>(
  spawn: () => Worker,
  patienceMs = DEFAULT_PATIENCE_MS,
): WorkerClient<Api> {
  let current: { worker: Worker; api: Remote<Api>; hasAnswered: boolean } | null = null;
  const openCalls = new Set<(error: Error) => void>();

  function end(reason: WorkerLostError) {
    current?.worker.terminate();
    current = null;
    for (const reject of openCalls) reject(reason);
    openCalls.clear();
  }

  function start() {
    const worker = spawn();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      if (current?.worker === worker)
        end(new WorkerLostError('A background worker crashed or could not be loaded.'));
    });
    return { worker, api: wrap<Api>(worker), hasAnswered: false };
  }

  function call<Result>(work: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const running = (current ??= start());
      // The first answer also waits for the network.
      const wait = running.hasAnswered ? patienceMs : Math.max(patienceMs, DEFAULT_PATIENCE_MS);
      const giveUp = () => end(new WorkerLostError('A background worker stopped answering.'));
      const timer = setTimeout(giveUp, wait);
      const fail = (error: unknown) => {
        clearTimeout(timer);
        openCalls.delete(fail);
        reject(error instanceof Error ? error : new Error(messageOf(error)));
      };
      openCalls.add(fail);
      work(running.api).then((result) => {
        clearTimeout(timer);
        openCalls.delete(fail);
        running.hasAnswered = true;
        resolve(result);
      }, fail);
    });
  }

  return { call, stop: () => end(new WorkerStoppedError('The background worker was stopped.')) };
}
