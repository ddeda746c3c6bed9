import { Shuffle } from 'lucide-react';
import { edit } from '../../state/settings-store.ts';
import { Button } from '../controls/Button.tsx';
import { randomSeed } from './shuffle.ts';

export const ShuffleButton = () => (
  <Button icon={Shuffle} onPress={() => edit({ primary: randomSeed() })}>
    Shuffle
  </Button>
);
