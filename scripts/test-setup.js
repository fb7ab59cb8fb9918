import { execSync } from 'node:child_process';
import { installChromium } from './chromium.js';

installChromium();
execSync('node scripts/install.js tests/kit3', { stdio: 'inherit' });
execSync('npx svelte-kit sync', { stdio: 'inherit' });
