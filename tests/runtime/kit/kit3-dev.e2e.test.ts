import { testVariant } from './suite.js';

testVariant({ kit: 3, dev: true });
