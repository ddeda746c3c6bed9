import type { Mode } from '../../../theme/roles.ts';
import { Loading } from '../../controls/Boundary.tsx';
import { Frame } from '../Frame.tsx';
import { useReference } from './reference-theme.ts';

export default function Reference({ mode }: { mode: Mode }) {
  const { name, theme } = useReference();
  return theme ? <Frame isReference theme={theme} mode={mode} caption={name} /> : <Loading />;
}
