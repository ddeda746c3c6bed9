import { GridList, GridListItem } from 'react-aria-components';
import type { ImportedColor } from '../../formats/import/catalog.ts';
import { groupBy } from '../../lib/group-by.ts';
import { Hint } from '../controls/Field.tsx';
import { useShowMore } from '../controls/ShowMore.tsx';
import type { ChoiceProps } from './choice.ts';
import { ColorCell } from './ColorCell.tsx';
import styles from './Found.module.css';

export function ColorGrid({ colors, ...choosing }: ChoiceProps & { colors: ImportedColor[] }) {
  const { shown, moreButton } = useShowMore(colors, 150);
  return (
    <>
      <Hint>Choose a colour to make it a seed or a custom colour.</Hint>
      {[...groupBy(shown, ({ group }) => group)].map(([group, members]) => (
        <div key={group} className={styles.group}>
          {group && <h4>{group}</h4>}
          <GridList
            aria-label={group || 'Colours found'}
            layout="grid"
            keyboardNavigationBehavior="tab"
            className={styles.grid}
          >
            {members.map((color, index) => (
              <GridListItem key={index} id={index} textValue={color.name} className={styles.item}>
                <ColorCell color={color} {...choosing} />
              </GridListItem>
            ))}
          </GridList>
        </div>
      ))}
      {moreButton}
    </>
  );
}
