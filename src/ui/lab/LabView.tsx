import { ViewBody } from '../controls/Layout.tsx';

export default function LabView() {
  return <ViewBody>This view is not built yet.</ViewBody>;
}
