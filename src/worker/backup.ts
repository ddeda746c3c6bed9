import type { BackupApi } from './backup.worker.ts';
import { createWorkerClient } from './client.ts';

const client = createWorkerClient<BackupApi>(
  () => new Worker(new URL('./backup.worker.ts', import.meta.url), { type: 'module' }),
);

/** Rejects with the cause if the file is not a whole backup. */
export const readBackup = (file: File) => client.call((api) => api.readBackup(file));
