import { lazy } from 'react';
import { useVision } from '../../state/vision.ts';
import { Boundary } from '../controls/Boundary.tsx';

const SimulationBar = lazy(() => import('./SimulationBar.tsx'));

/** The filter and the bar that tells of it come and go together, in every view. */
export function Simulation() {
  const simulated = useVision((state) => state.simulated);
  if (simulated === 'none') return null;
  return (
    <Boundary subject="The simulation">
      <SimulationBar deficiency={simulated} />
    </Boundary>
  );
}
