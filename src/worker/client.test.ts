import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { createWorkerClient, WorkerLostError } from './client.ts';
import { latestOnly } from './latest-only.ts';

afterEach(() => vi.useRealTimers());

/** A client whose workers are message ports in this thread. */
function testClient(patienceMs) {
  const workers = [];
  const api = {
    double: (value) => value * 2,
    fail: () => Promise.reject(new Error('Bad input')),
    hang: () => new Promise(() => {}),
  };
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    expose(api, port2);
    workers.push(Object.assign(port1, { terminate: () => port1.close() }));
    return port1;
  };
  return { client: createWorkerClient(spawn, patienceMs), workers };
}

test('an error in a call reaches the caller, and the worker lives on', async () => {
  const { client, workers } = testClient();
  await expect(client.call((api) => api.fail())).rejects.toThrow('Bad input');
  expect(await client.call((api) => api.double(2))).toBe(4);
  expect(workers).toHaveLength(1);
  client.stop();
});

test('a crash fails the open calls, and the next call gets a new worker', async () => {
  const { client, workers } = testClient();
  const open = client.call((api) => api.hang());
  workers[0].dispatchEvent(new Event('error'));
  await expect(open).rejects.toBeInstanceOf(WorkerLostError);
  expect(await client.call((api) => api.double(3))).toBe(6);
  expect(workers).toHaveLength(2);
  client.stop();
});

test('silence counts as death', async () => {
  const { client } = testClient(1000);
  await client.call((api) => api.double(1));
  vi.useFakeTimers();
  const open = client.call((api) => api.hang());
  vi.advanceTimersByTime(1000);
  await expect(open).rejects.toThrow('stopped answering');
});

test('one job runs, the newest waits, and a failure blocks nothing', async () => {
  const [started, results, errors] = [[], [], []];
  const submit = latestOnly({
    run: async (job) => {
      started.push(job);
      if (job === 'bad') throw new Error(job);
      return job.toUpperCase();
    },
    onResult: (result) => results.push(result),
    onError: ({ message }) => errors.push(message),
  });
  for (const job of ['a', 'b', 'c', 'bad']) submit(job);
  await vi.waitFor(() => expect(errors).toEqual(['bad']));
  submit('d');
  await vi.waitFor(() => expect(results).toEqual(['A', 'D']));
  expect(started).toEqual(['a', 'bad', 'd']);
});
