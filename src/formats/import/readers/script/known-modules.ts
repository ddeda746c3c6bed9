import * as muiColors from '@mui/material/colors';
import { dig } from '../../json.ts';

const MUI_COLORS = /^@(?:mui\/material|material-ui\/core)\/colors(?:\/(\w+))?$/;

/** What a module holds, if it is plain data that themes commonly import; otherwise undefined. */
export function knownModule(name: string): unknown {
  const [isMui, color] = MUI_COLORS.exec(name) ?? [];
  if (!isMui) return undefined;
  return color ? dig({ ...muiColors }, color) : { ...muiColors };
}
