import { expose } from 'comlink';
import { describeFace } from '../formats/font/describe-face.ts';

const api = { describeFace };
export type FontApi = typeof api;

expose(api);
