import { useSettledTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { schemeId, SCHEMES } from '../../theme/roles.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { ArrowGroup } from '../controls/ArrowGroup.tsx';
import { Card, Spacer, Toolbar, ViewBody } from '../controls/Layout.tsx';
import { SchemeControls, useShownModes } from '../controls/SchemeControls.tsx';
import { partnersIn } from './describe.ts';
import { roleGroups } from './groups.ts';
import { InSight } from './InSight.tsx';
import { Palettes } from './Palettes.tsx';
import styles from './Roles.module.css';
import { RoleSwatch, swatchColors } from './RoleSwatch.tsx';
import { recolorSteps, Steps } from './Steps.tsx';

function Group({ theme, scheme, index }: { theme: Theme; scheme: Scheme; index: number }) {
  const partnerOf = partnersIn(theme, scheme);
  const { title, columns = [] } = roleGroups(theme)[index] ?? {};
  return (
    <>
      <h3>{title}</h3>
      <div className={styles.columns} data-simulate>
        {columns.map((roles) => (
          <div key={roles[0]} className={styles.column}>
            {roles.map((role) => (
              <RoleSwatch key={role} {...{ theme, scheme, role }} partner={partnerOf(role)} />
            ))}
          </div>
        ))}
      </div>
    </>
  );
}

function recolorGroup(group: HTMLElement, theme: Theme, scheme: Scheme): void {
  const partnerOf = partnersIn(theme, scheme);
  for (const { dataset, style } of group.querySelectorAll<HTMLElement>('[data-role]')) {
    const { role = '' } = dataset;
    // A custom colour's roles change their names as its own is typed.
    if (role in scheme.roles) Object.assign(style, swatchColors(scheme, role, partnerOf(role)));
  }
}

export default function RolesView() {
  const groups = roleGroups(useSettledTheme());
  const level = useView((state) => state.level);
  const modes = useShownModes();
  const ids = modes.map((mode) => schemeId(mode, level));
  return (
    <>
      <Toolbar>
        <SchemeControls />
        <Spacer />
        <span className={styles.tip}>Click a role to pin it, or its value to copy it</span>
      </Toolbar>
      <ViewBody>
        <InSight recolor={recolorSteps}>{(theme) => <Steps theme={theme} modes={modes} />}</InSight>
        <ArrowGroup label="All roles" className={styles.sheets}>
          {ids.map((id) => (
            <Card key={SCHEMES[id].mode} title={SCHEMES[id].label} className={styles.sheet}>
              {groups.map(({ title }, index) => (
                <InSight
                  key={title}
                  className={styles.group}
                  recolor={(group, theme) => recolorGroup(group, theme, theme.schemes[id])}
                >
                  {(theme) => <Group theme={theme} scheme={theme.schemes[id]} index={index} />}
                </InSight>
              ))}
            </Card>
          ))}
        </ArrowGroup>
        <InSight>
          {(theme) => <Palettes theme={theme} schemes={ids.map((id) => theme.schemes[id])} />}
        </InSight>
      </ViewBody>
    </>
  );
}
