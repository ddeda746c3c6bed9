import { useSetting } from '../../../state/settings-store.ts';
import { SavedList } from '../parts/Saved.tsx';
import { Well } from '../parts/SwatchTile.tsx';
import { ScaleBench } from './ScaleBench.tsx';
import styles from './Scales.module.css';

export default function ScalesTool() {
  const pictures = useSetting('scales').map(({ name, steps }, index) => (
    <div key={index} className={styles.saved}>
      {steps.map(({ label, color }) => (
        <Well key={label} id={`Scale ${index + 1}, step ${label}`} color={color} name={name}>
          {steps.length < 16 && <span>{label}</span>}
        </Well>
      ))}
    </div>
  ));
  return (
    <>
      <ScaleBench />
      <SavedList kind="scales" pictures={pictures} />
    </>
  );
}
