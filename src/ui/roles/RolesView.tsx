import { useTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { schemeId, SCHEMES } from '../../theme/roles.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { ArrowGroup } from '../controls/ArrowGroup.tsx';
import { Card, Spacer, Toolbar, ViewBody } from '../controls/Layout.tsx';
import { SchemeControls, useShownModes } from '../controls/SchemeControls.tsx';
import { partnersIn } from './describe.ts';
import { roleGroups } from './groups.ts';
import { Palettes } from './Palettes.tsx';
import styles from './Roles.module.css';
import { RoleSwatch } from './RoleSwatch.tsx';
import { Steps } from './Steps.tsx';

function SchemeSheet({ theme, scheme }: { theme: Theme; scheme: Scheme }) {
  const partnerOf = partnersIn(theme, scheme);
  return (
    <Card title={SCHEMES[scheme.id].label} className={styles.sheet}>
      {roleGroups(theme).map(({ title, columns }) => (
        <div key={title} className={styles.group}>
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
        </div>
      ))}
    </Card>
  );
}

export default function RolesView() {
  const theme = useTheme();
  const level = useView((state) => state.level);
  const schemes = useShownModes().map((mode) => theme.schemes[schemeId(mode, level)]);
  return (
    <>
      <Toolbar>
        <SchemeControls />
        <Spacer />
        <span className={styles.tip}>Click a role to pin it, or its value to copy it</span>
      </Toolbar>
      <ViewBody>
        <Steps modes={schemes.map(({ mode }) => mode)} />
        <ArrowGroup label="All roles" className={styles.sheets}>
          {schemes.map((scheme) => (
            <SchemeSheet key={scheme.mode} theme={theme} scheme={scheme} />
          ))}
        </ArrowGroup>
        <Palettes theme={theme} schemes={schemes} />
      </ViewBody>
    </>
  );
}
