import { ViewBody } from '../controls/Layout.tsx';

export default function ContrastView() {
  return <ViewBody>This view is not built yet.</ViewBody>;
}
