// Each colour in each variant, beside the page that the app's Libraries screen shows.
import { read } from '../tools.ts';

const sample = (name) => read(`src/ui/preview/libraries/frame/${name}.html`);

/** An element for each list of classes, which is also its text. */
const row = (tag, lists) =>
  `<div style="display: flex; flex-wrap: wrap; gap: 6px; align-items: center; margin: 6px">${lists
    .map((list) => `<${tag} class="${list}" ${tag === 'a' ? 'href="#"' : ''}>${list}</${tag}>`)
    .join('')}</div>`;

const inColors = (colors, ...patterns) =>
  patterns.flatMap((pattern) => colors.split(' ').map((color) => pattern.replace('*', color)));

const BOOTSTRAP = 'primary secondary success info warning danger tertiary';
export const bootstrapMarkup = [
  sample('bootstrap'),
  row('button', inColors(`${BOOTSTRAP} light dark`, 'btn btn-*')),
  row('button', inColors(BOOTSTRAP, 'btn btn-outline-*', 'btn active btn-*')),
  row('a', inColors(BOOTSTRAP, 'link-*')),
  row('span', inColors(BOOTSTRAP, 'text-*', 'text-*-emphasis', 'badge bg-*', 'alert alert-*')),
  `<div class="d-flex gap-2 align-items-start">
    <div class="dropdown-menu show position-static"><h6 class="dropdown-header">Header</h6>
      <a class="dropdown-item" href="#">Item</a><a class="dropdown-item active" href="#">Active item</a></div>
    <div class="list-group"><a class="list-group-item list-group-item-action active" href="#">Active row</a>
      <a class="list-group-item list-group-item-action list-group-item-primary" href="#">Primary row</a></div>
    <div class="nav nav-pills"><a class="nav-link active" href="#">Pill</a><a class="nav-link" href="#">Idle pill</a></div>
    <nav class="navbar bg-primary" data-bs-theme="dark"><div class="navbar-nav"><a class="nav-link" href="#">Bar link</a></div></nav>
    <div class="form-floating"><input class="form-control" value="Value" /><label>Floating label</label></div>
    <table class="table table-hover w-auto"><tbody><tr class="table-primary"><td>Tinted row</td></tr></tbody></table>
    <code>code</code><mark>mark</mark>
  </div>`,
].join('');

const DAISYUI = 'primary secondary accent info success warning error';
export const daisyuiMarkup = [
  sample('daisyui'),
  row('button', ['btn', 'btn btn-neutral', 'btn btn-ghost']),
  row(
    'button',
    inColors(
      DAISYUI,
      ...['', 'btn-outline ', 'btn-soft ', 'btn-ghost ', 'btn-link ', 'btn-active '].map(
        (kind) => `btn btn-sm ${kind}btn-*`,
      ),
    ),
  ),
  row('a', inColors(DAISYUI, 'link link-*')),
  row(
    'span',
    inColors(
      DAISYUI,
      'text-*',
      'badge badge-*',
      'badge badge-outline badge-*',
      'badge badge-soft badge-*',
    ),
  ),
  row(
    'div',
    inColors('info success warning error', 'alert alert-*', 'alert alert-outline alert-*'),
  ),
  row('div', ['menu-title', 'stat-title', 'stat-desc', 'fieldset-label']),
].join('');

export const materialWebMarkup = `${sample('material-web')}
  <md-filled-text-field label="Invalid" value="Value" error error-text="Message"></md-filled-text-field>
  <md-fab label="Surface"></md-fab>`;
