import { lazy, type ComponentType } from 'react';
import { Dashboard } from './dashboard/Dashboard.tsx';
import type { ScreenId } from './preview-store.ts';
import type { ScreenProps } from './screen-props.ts';

export const SCREENS: Record<ScreenId, { label: string; Screen: ComponentType<ScreenProps> }> = {
  dashboard: { label: 'Dashboard', Screen: Dashboard },
  phone: { label: 'Phone app', Screen: lazy(() => import('./phone/Phones.tsx')) },
  site: { label: 'Website', Screen: lazy(() => import('./site/Site.tsx')) },
  gallery: { label: 'Components', Screen: lazy(() => import('./gallery/Gallery.tsx')) },
};
