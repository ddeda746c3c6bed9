import stock from 'bootstrap/dist/css/bootstrap.min.css?raw';
import 'bootstrap/js/dist/tab.js';
import markup from './bootstrap.html?raw';
import { cssSample } from './sample.ts';

export default cssSample({
  stock: stock.replace(/\/\*# sourceMappingURL.*/, ''),
  markup,
  attribute: 'data-bs-theme',
});
