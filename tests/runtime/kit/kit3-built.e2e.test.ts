import { testOptions } from './options.js';
import { testVariant } from './suite.js';

const { start, open } = testVariant({ kit: 3, async: true, base: '/shop' });
testOptions(start, open, '/shop');
