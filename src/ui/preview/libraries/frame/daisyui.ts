// The parts of daisyUI that the sample uses. Its whole stylesheet is over a megabyte.
import reset from 'daisyui/base/reset.css?raw';
import properties from 'daisyui/base/properties.css?raw';
import rootcolor from 'daisyui/base/rootcolor.css?raw';
import svg from 'daisyui/base/svg.css?raw';
import alert from 'daisyui/components/alert.css?raw';
import badge from 'daisyui/components/badge.css?raw';
import button from 'daisyui/components/button.css?raw';
import card from 'daisyui/components/card.css?raw';
import checkbox from 'daisyui/components/checkbox.css?raw';
import fieldset from 'daisyui/components/fieldset.css?raw';
import input from 'daisyui/components/input.css?raw';
import label from 'daisyui/components/label.css?raw';
import link from 'daisyui/components/link.css?raw';
import menu from 'daisyui/components/menu.css?raw';
import navbar from 'daisyui/components/navbar.css?raw';
import progress from 'daisyui/components/progress.css?raw';
import radio from 'daisyui/components/radio.css?raw';
import range from 'daisyui/components/range.css?raw';
import select from 'daisyui/components/select.css?raw';
import tab from 'daisyui/components/tab.css?raw';
import table from 'daisyui/components/table.css?raw';
import toggle from 'daisyui/components/toggle.css?raw';
import validator from 'daisyui/components/validator.css?raw';
import join from 'daisyui/utilities/join.css?raw';
import markup from './daisyui.html?raw';
import { cssSample } from './sample.ts';

const BASE = [reset, properties, rootcolor, svg];
const CONTROLS = [
  button,
  checkbox,
  fieldset,
  input,
  label,
  radio,
  range,
  select,
  toggle,
  validator,
];
const OTHERS = [alert, badge, card, link, menu, navbar, progress, tab, table, join];

export default cssSample({
  stock: [...BASE, ...CONTROLS, ...OTHERS].join('\n'),
  markup,
  attribute: 'data-theme',
  // An imported theme keeps its own names. The file has the light one first.
  nameOf: (mode, file) =>
    [...file.matchAll(/\[data-theme="([^"]+)"\]/g)][mode === 'light' ? 0 : 1]?.[1],
});
