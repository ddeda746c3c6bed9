import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import styles from './Alert.module.css';
import { filled } from './roles.ts';
import text from './type.module.css';

const ICONS = { success: CircleCheck, info: Info, warning: TriangleAlert, error: CircleAlert };

interface AlertProps {
  status: keyof typeof ICONS;
  title: string;
  children: string;
}

export function Alert({ status, title, children }: AlertProps) {
  const Icon = ICONS[status];
  return (
    <div className={styles.alert} style={filled(`${status}Container`)}>
      <Icon aria-hidden />
      <div>
        <p className={text.titleSmall}>{title}</p>
        <p className={text.bodySmall}>{children}</p>
      </div>
    </div>
  );
}
