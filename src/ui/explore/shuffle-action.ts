import { tellLoadFailure } from '../settings/load-failure.ts';

/** Changes every unlocked part of the look, as one undo step. Its code loads at the first press. */
export const shuffle = (announcement?: string): Promise<void> =>
  import('./shuffle-look.ts').then(
    ({ shuffleLook }) => shuffleLook(announcement),
    () => tellLoadFailure('The look could not be shuffled'),
  );

/** For a key press, which may have been an accident. */
export const shuffleAndTell = (): Promise<void> => shuffle('Shuffled the look');
