import { createWorkerClient } from './client.ts';
import type { ExportApi } from './export.worker.ts';

export const exporter = createWorkerClient<ExportApi>(
  () => new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module' }),
);
