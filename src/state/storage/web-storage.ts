// Even naming `localStorage` throws where a browser blocks storage, so every use goes through here.
type Area = 'localStorage' | 'sessionStorage';

const PREFIX = 'tonewright:';

export function readText(area: Area, key: string): string | null {
  try {
    return window[area].getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null removes the key. Gives false if storage is blocked or full. */
export function writeText(area: Area, key: string, text: string | null): boolean {
  try {
    if (text === null) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

export function keysStartingWith(area: Area, start: string): string[] {
  try {
    const keys = Object.keys(window[area]).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
