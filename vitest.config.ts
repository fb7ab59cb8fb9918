import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { entryPoints } from './scripts/entry-points.js';
import { RuntimeFirst } from './tests/support/sequencer.js';

export default defineConfig({
	plugins: [svelte({ configFile: false })],
	resolve: { alias: entryPoints },
	test: {
		maxWorkers: 2,
		sequence: { sequencer: RuntimeFirst },
		projects: [
			{
				extends: true,
				test: {
					name: 'node',
					include: ['tests/**/*.test.ts'],
					exclude: ['**/*.{dom,e2e}.test.ts', '**/node_modules/**'],
					// A process for each file would spend much of its time on starting and warming up.
					isolate: false,
					setupFiles: 'tests/support/fresh-runtime.ts',
					testTimeout: 60_000
				}
			},
			{
				extends: true,
				plugins: [svelteTesting()],
				test: { name: 'dom', include: ['tests/**/*.dom.test.ts'], environment: 'jsdom' }
			},
			{
				extends: true,
				test: {
					name: 'e2e',
					include: ['tests/**/*.e2e.test.ts'],
					globalSetup: 'tests/support/pack.ts',
					testTimeout: 180_000,
					hookTimeout: 400_000,
					expect: { poll: { timeout: 20_000 } }
				}
			}
		]
	}
});
