import { testVariant } from './suite.js';

testVariant({ kit: 3, async: true, base: '/shop' });
