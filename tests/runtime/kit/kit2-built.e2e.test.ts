import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { testLoad } from './load.js';
import { testOptions } from './options.js';
import { testVariant } from './suite.js';

const { start, open } = testVariant({ kit: 2 });
testOptions(start, open);
testLoad(start);

test('leaves the drop-in for svelte-i18n out of the server', async () => {
	const cwd = `${(await start()).app.dir}/.svelte-kit/output/server`;
	const code = globSync('**/*.js', { cwd, absolute: true }).map((file) =>
		readFileSync(file, 'utf8')
	);
	// The bundler names each module in a comment.
	const layers = new Set(code.join().match(/(?<=runeglot\/dist\/runtime\/)[\w-]+(?=\/)/g));
	expect(layers).toContain('kit');
	expect(layers).not.toContain('svelte-i18n');
});
