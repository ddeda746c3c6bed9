import { GreysChoice } from './GreysChoice.tsx';
import { PageField } from './PageField.tsx';

export const PageControls = () => (
  <>
    <PageField mode="light" />
    <PageField mode="dark" />
    <GreysChoice />
  </>
);
