import { Upload } from 'lucide-react';
import { FileTrigger } from 'react-aria-components';
import { FONT_EXTENSIONS } from '../../theme/tokens/font-files.ts';
import { Button } from '../controls/Button.tsx';

export const FontFileButton = (props: { label: string; onChoose(files: File[]): void }) => (
  <FileTrigger
    allowsMultiple
    acceptedFileTypes={FONT_EXTENSIONS}
    onSelect={(list) => props.onChoose([...(list ?? [])])}
  >
    <Button icon={Upload}>{props.label}</Button>
  </FileTrigger>
);
