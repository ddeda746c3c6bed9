import { chartColor, variables } from '../kit/roles.ts';
import { dollars } from './ledger.ts';
import { Panel } from './parts/Panel.tsx';
import text from './parts/text.module.css';
import styles from './Products.module.css';
import { productShares, takingsFor } from './takings.ts';

const { total } = takingsFor('30D');

/** Shows every chart colour. */
export function Products({ count, className }: { count: number; className?: string }) {
  const products = productShares(count);
  return (
    <Panel title="By product" className={className}>
      <div className={styles.bar}>
        {products.map(({ name, share }, index) => (
          <span key={name} style={{ flex: share, backgroundColor: chartColor(index) }} />
        ))}
      </div>
      <ul className={styles.legend}>
        {products.map(({ name, share }, index) => (
          <li key={name} className={text.dotted} style={variables({ dot: chartColor(index) })}>
            {name}
            <span>{dollars((total * share) / 100)}</span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
