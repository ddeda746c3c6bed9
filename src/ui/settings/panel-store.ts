import { create } from 'zustand';

export type SectionId =
  | 'page'
  | 'style'
  | 'type'
  | 'shape'
  | 'components'
  | 'moreColors'
  | 'advanced'
  | 'seeds'
  | 'styleOptions'
  | 'guard'
  | 'surfaces'
  | 'chroma'
  | 'pins';

/** How the settings panel is laid out at present. None of it is part of the theme. */
interface PanelState {
  open: SectionId[];
  /** On a phone the panel is a sheet, which shows only the primary colour until it is raised. */
  isRaised: boolean;
  /** The name of the `Anchor` that is to take the focus as soon as it is on screen. */
  wanted: string | null;
}

export const usePanel = create<PanelState>(() => ({
  open: ['page', 'style'],
  isRaised: false,
  wanted: null,
}));

export const toggleSection = (id: SectionId): void =>
  usePanel.setState(({ open }) => ({
    open: open.includes(id) ? open.filter((each) => each !== id) : [...open, id],
  }));

/** Opens the sections around a control, and gives it the focus. */
export const showControl = (sections: readonly SectionId[], anchor: string): void =>
  usePanel.setState(({ open }) => ({
    open: [...new Set([...open, ...sections])],
    isRaised: true,
    wanted: anchor,
  }));
