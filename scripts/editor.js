// Builds the editor's interface into `dist`, in place of the sources that svelte-package put there.
// It has a Svelte of its own, so it works with any app's and with none.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const root = fileURLToPath(new URL('../src/lib/tools/editor/interface', import.meta.url));
const outDir = fileURLToPath(new URL('../dist/tools/editor/interface', import.meta.url));

// A test runner sets another, under which Svelte would bring its checks for development.
process.env.NODE_ENV = 'production';

await build({
	root,
	configFile: false,
	logLevel: 'warn',
	// tsconfig.json extends a file that a fresh clone lacks.
	tsconfig: false,
	plugins: [
		svelte({
			configFile: false,
			// A tree needs no `innerHTML`, which an app's Trusted Types may forbid.
			compilerOptions: { discloseVersion: false, fragments: 'tree' }
		})
	],
	build: {
		outDir,
		emptyOutDir: true,
		cssCodeSplit: false,
		// The minifier would rewrite `light-dark()` into something that a part of a page cannot switch.
		cssMinify: false,
		modulePreload: false,
		reportCompressedSize: false,
		rolldownOptions: {
			tsconfig: false,
			input: { table: join(root, 'table/main.ts'), page: join(root, 'page/main.ts') },
			preserveEntrySignatures: 'strict',
			output: {
				entryFileNames: '[name].js',
				chunkFileNames: 'shared.js',
				assetFileNames: 'editor.css'
			}
		}
	}
});

for (const file of ['index.html', 'icon.svg']) copyFileSync(join(root, file), join(outDir, file));
