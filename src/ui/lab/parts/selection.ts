import { useLayoutEffect } from 'react';
import { useSelection, type LabColor } from '../../../state/lab-store.ts';

/** Makes a button select a colour. The selection follows the button as its colour changes. */
export function useSelectable(id: string, { color, name }: LabColor) {
  const isSelected = useSelection((state) => state.id === id);
  useLayoutEffect(() => {
    if (!isSelected) return;
    useSelection.setState({ selected: { color, name } });
    return () => useSelection.setState({ selected: null });
  }, [isSelected, color, name]);
  return { isSelected, select: () => useSelection.setState({ id }) };
}

export function useMainColor(color: string): void {
  useLayoutEffect(() => useSelection.setState({ main: { color } }), [color]);
}
