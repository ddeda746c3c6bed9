import { lazy, type ComponentType } from 'react';
import type { ScreenId } from './preview-store.ts';
import type { ScreenProps } from './screen-props.ts';
import { WebApp } from './web-app/WebApp.tsx';

/** The libraries have no `Screen`: each is a page of its own, outside the theme's variables. */
export const SCREENS: Record<ScreenId, { label: string; Screen?: ComponentType<ScreenProps> }> = {
  webApp: { label: 'Web app', Screen: WebApp },
  dashboard: { label: 'Dashboard', Screen: lazy(() => import('./dashboard/Dashboard.tsx')) },
  phone: { label: 'Phone app', Screen: lazy(() => import('./phone/Phones.tsx')) },
  site: { label: 'Website', Screen: lazy(() => import('./site/Site.tsx')) },
  gallery: { label: 'Components', Screen: lazy(() => import('./gallery/Gallery.tsx')) },
  libraries: { label: 'Libraries' },
};
