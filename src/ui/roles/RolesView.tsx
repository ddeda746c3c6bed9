import { ViewBody } from '../controls/Layout.tsx';

export default function RolesView() {
  return <ViewBody>This view is not built yet.</ViewBody>;
}
