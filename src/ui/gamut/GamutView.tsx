import { ViewBody } from '../controls/Layout.tsx';

export default function GamutView() {
  return <ViewBody>This view is not built yet.</ViewBody>;
}
