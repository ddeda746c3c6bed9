export { readStored as readEntry } from './stored-theme.ts';
