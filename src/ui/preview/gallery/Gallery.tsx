import type { ScreenProps } from '../screen-props.ts';
import { Buttons, MoreActions } from './Actions.tsx';
import { DatePicker } from './DatePicker.tsx';
import { Alerts, Dialog, Progressing, Sheet } from './Feedback.tsx';
import { Families, Surfaces, TypeScale } from './Foundations.tsx';
import styles from './Gallery.module.css';
import { Chips, Selection, TextFields } from './Inputs.tsx';
import { restOffscreen } from './rest-offscreen.ts';
import { Bars, Cards, Lists } from './Structure.tsx';
import { Table } from './Table.tsx';
import { Shadows, SpacingAndStates } from './Tokens.tsx';

/** Neighbours are of a height, for when the gallery has two columns. */
export default function Gallery(props: ScreenProps) {
  return (
    <div
      ref={(gallery) => (gallery ? restOffscreen(gallery) : undefined)}
      className={styles.gallery}
    >
      <Buttons />
      <MoreActions />
      <TextFields />
      <Selection />
      <Chips />
      <Alerts />
      <Cards />
      <Lists />
      <Bars />
      <DatePicker />
      <Dialog />
      <Sheet />
      <Table />
      <Progressing />
      <Families {...props} />
      <Surfaces />
      <Shadows />
      <SpacingAndStates />
      <TypeScale />
    </div>
  );
}
