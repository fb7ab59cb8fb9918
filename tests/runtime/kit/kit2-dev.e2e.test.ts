import { testVariant } from './suite.js';

testVariant({ kit: 2, dev: true, async: true, base: '/shop' });
