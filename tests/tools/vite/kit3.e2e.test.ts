import { describe } from 'vitest';
import { testBuilt } from './built.js';
import { testDevelopment } from './development.js';

describe('built', () => testBuilt(3, '/store'));
describe('in development', () => testDevelopment(3));
