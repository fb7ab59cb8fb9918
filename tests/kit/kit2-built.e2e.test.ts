import { testLoad } from './load.js';
import { testOptions } from './options.js';
import { testVariant } from './suite.js';

const { start, open } = testVariant({ kit: 2 });
testOptions(start, open);
testLoad(start);
