import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../lib/messages.ts';
import styles from './Boundary.module.css';
import { Button } from './Button.tsx';
import { classes } from './classes.ts';

interface BoundaryProps {
  /** What is inside, as the subject of a sentence: "The Gamut view". */
  subject: string;
  /** For an overlay: the failure message then floats, and can be closed. */
  onClose?(): void;
  /** Shown while code loads. */
  loading?: ReactNode;
  children: ReactNode;
}

/** Browsers remember a module that failed to load, so only a reload tries it again. */
const LOAD_FAILURE = /dynamically imported module|module script|preload CSS/i;

/** Keeps a crash, or code that fails to load, from taking more than its own part of the page. */
export class Boundary extends Component<BoundaryProps, { failure: string | null }> {
  override state = { failure: null as string | null };

  static getDerivedStateFromError = (error: unknown) => ({ failure: messageOf(error) });

  override render() {
    const { subject, onClose, loading, children } = this.props;
    if (this.state.failure === null) return <Suspense fallback={loading}>{children}</Suspense>;
    const didNotLoad = LOAD_FAILURE.test(this.state.failure);
    return (
      <div role="alert" className={classes(styles.message, onClose && styles.floating)}>
        <strong>{subject} could not be shown</strong>
        <p>Your theme is safe, and the rest of Tonewright still works.</p>
        <p className={styles.cause}>
          {didNotLoad
            ? 'Its code did not load. Check your connection, then reload.'
            : this.state.failure}
        </p>
        <div className={styles.actions}>
          {!didNotLoad && (
            <Button onPress={() => this.setState({ failure: null })}>Try again</Button>
          )}
          <Button onPress={() => location.reload()}>Reload the page</Button>
          {onClose && <Button onPress={onClose}>Close</Button>}
        </div>
      </div>
    );
  }
}

export const Loading = () => (
  <div role="status" className={styles.loading}>
    Loading…
  </div>
);
