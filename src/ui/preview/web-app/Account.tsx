import { ChevronsUpDown, LifeBuoy, LogOut, UserPlus } from 'lucide-react';
import { useRef, useState } from 'react';
import { filled } from '../kit/roles.ts';
import { useSay } from '../kit/Snackbar.tsx';
import { Menu } from './parts/Menu.tsx';
import styles from './Sidebar.module.css';

/** Its menu starts open over the sidebar's spare room, so that a shadow is always on show. */
export function Account() {
  const say = useSay();
  const button = useRef<HTMLButtonElement>(null);
  const [phase, setPhase] = useState<'shown' | 'opened' | 'closed'>('shown');
  const isOpen = phase !== 'closed';
  const items = [
    { label: 'Invite', icon: UserPlus, run: () => say('This sample has nobody to invite.') },
    {
      label: 'Get help',
      icon: LifeBuoy,
      run: () => say('Turn on Inspect to see what colours what.'),
    },
    { label: 'Sign out', icon: LogOut, run: () => say('This sample has no account to leave.') },
  ];
  function close() {
    button.current?.focus();
    setPhase('closed');
  }
  return (
    <div className={styles.account} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button
        ref={button}
        type="button"
        aria-haspopup="menu"
        aria-expanded={isOpen}
        className={styles.item}
        onClick={() => setPhase(isOpen ? 'closed' : 'opened')}
      >
        <span aria-hidden className={styles.avatar} style={filled('tertiary')}>
          F
        </span>
        Finance
        <ChevronsUpDown aria-hidden />
      </button>
      {isOpen && (
        <Menu label="Account" items={items} takesFocus={phase === 'opened'} onClose={close} />
      )}
    </div>
  );
}
