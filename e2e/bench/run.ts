// Runs every `*.bench.ts` in this folder, or those whose name holds the first argument.
import { cpus } from 'node:os';

const benchmarks = import.meta.glob<{ default: () => unknown }>('./*.bench.ts');

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [path, load] of Object.entries(benchmarks)) {
  if (!path.includes(process.argv[2] ?? '')) continue;
  console.log(`\n${path.slice(2, -'.bench.ts'.length)}`);
  await (await load()).default();
}
