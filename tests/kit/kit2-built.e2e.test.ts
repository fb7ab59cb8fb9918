import { testVariant } from './suite.js';

testVariant({ kit: 2 });
