import { describe } from 'vitest';
import { testAccess } from './access.js';
import { testBenchmarks } from './benchmarks.js';
import { testExamples } from './examples.js';
import { testPlayground } from './playground.js';
import { testRouting } from './routing.js';
import { useSite } from './site.js';

const site = useSite();

describe('the examples', () => testExamples(site));
describe('routing', () => testRouting(site));
describe('the playground', () => testPlayground(site));
describe('the benchmarks', () => testBenchmarks(site));
describe('access', () => testAccess(site));
