import { Download } from 'lucide-react';
import type { ShownFile } from '../../worker/export.worker.ts';
import { IconButton } from '../controls/Button.tsx';
import { copyText } from '../controls/clipboard.ts';
import { ColorChip } from '../controls/ColorChip.tsx';
import { download } from '../controls/download.ts';
import { Select } from '../controls/Select.tsx';
import { CodeView } from './CodeView.tsx';
import styles from './FileView.module.css';
import { svgAddress } from './sheet-image.ts';

function Content({ view }: Pick<ShownFile, 'view'>) {
  if (view.kind === 'code') return <CodeView chunks={view.chunks} />;
  if (view.kind === 'picture') {
    const alt = 'The sheet: every role and palette, with its name and value';
    return <img className={styles.sheet} src={svgAddress(view.svg)} alt={alt} />;
  }
  return view.groups.map(({ name, swatches }) => (
    <div key={name} className={styles.group}>
      <h4>{name}</h4>
      <ul>
        {swatches.map((swatch) => (
          <li key={swatch.name}>
            {/* Out of the tab order, or hundreds of stops would stand before Download. */}
            <button type="button" tabIndex={-1} title="Copy" onClick={() => copyText(swatch.hex)}>
              <ColorChip color={swatch} />
              {swatch.hex}
              <span>{swatch.name.slice(`${name} / `.length)}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  ));
}

const sizeLabel = (bytes: number) =>
  bytes < 1000 ? `${bytes} bytes` : `${Math.round(bytes / 1000).toLocaleString('en')} kB`;

/** Every file of an asset catalogue has the same name: its folder tells which it is. */
const shortName = (name: string) => name.replace(/^.*\/(.*\.colorset)\/Contents\.json$/, '$1');

interface FileViewProps {
  shown: ShownFile;
  isCurrent: boolean;
  onChoose(name: string): void;
}

export function FileView({ shown, isCurrent, onChoose }: FileViewProps) {
  const { names, file, bytes, view } = shown;
  const isOneOfSeveral = names.length > 1;
  return (
    <>
      <div className={styles.bar}>
        {isOneOfSeveral ? (
          <Select
            label="File"
            hideLabel
            className={styles.files}
            options={names.map((name) => ({ value: name, label: shortName(name) }))}
            value={file.name}
            onChange={onChoose}
          />
        ) : (
          <span className={styles.name}>{file.name}</span>
        )}
        <span className={styles.size}>
          {isOneOfSeveral && `${names.indexOf(file.name) + 1} of ${names.length} · `}
          {sizeLabel(bytes)}
        </span>
        {isOneOfSeveral && (
          <IconButton
            icon={Download}
            label="Save this file only"
            isPending={!isCurrent}
            onPress={() => download(file.name.split('/').at(-1) ?? file.name, file.content)}
          />
        )}
      </div>
      <div
        key={file.name}
        role="region"
        aria-label="File contents"
        aria-busy={!isCurrent}
        tabIndex={0}
        className={styles.contents}
      >
        <Content view={view} />
      </div>
    </>
  );
}
