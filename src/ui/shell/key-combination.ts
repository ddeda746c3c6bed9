type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/**
 * A key press as `SHORTCUTS` spells it, such as `Mod+Shift+Z`. On a layout without Latin letters a
 * key counts as the letter at its place on a US keyboard, as it does for the system's own shortcuts.
 */
export function keyCombination({ key, code, ctrlKey, metaKey, shiftKey }: KeyPress): string {
  const modifiers = ctrlKey || metaKey ? `Mod+${shiftKey ? 'Shift+' : ''}` : '';
  // With Shift, layouts such as the Arabic one give punctuation on their letter keys.
  const meansItself = modifiers.includes('Shift') ? /^\p{sc=Latin}/u : /^[\p{sc=Latin} -~]/u;
  const letter = meansItself.test(key) ? undefined : /^Key([A-Z])$/.exec(code)?.[1];
  return modifiers + (letter ?? key.toUpperCase());
}
