import { expose, transfer } from 'comlink';
import { positionsIn, sampleCloud, type Cloud, type Sampling } from '../color/solid/cloud.ts';
import type { SpaceId } from '../color/solid/spaces.ts';

export interface ArrivingCloud extends Cloud {
  /** After a change of space, where the points lay in the one before. */
  origins: Float32Array | null;
}

function cloud(sampling: Sampling, before: SpaceId): ArrivingCloud {
  const sampled = sampleCloud(sampling);
  const origins = before === sampling.space ? null : positionsIn(before, sampled);
  const result = { ...sampled, origins };
  const arrays = Object.values(result).filter((value) => ArrayBuffer.isView(value));
  return transfer(
    result,
    arrays.map(({ buffer }) => buffer),
  );
}

const api = { cloud };
export type GamutApi = typeof api;

expose(api);
