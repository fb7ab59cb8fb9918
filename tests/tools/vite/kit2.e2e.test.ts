import { describe } from 'vitest';
import { testBuilt } from './built.js';
import { testDevelopment } from './development.js';

describe('built', () => testBuilt(2, ''));
describe('in development', () => testDevelopment(2));
