import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { commandNames, exportedNames } from './names.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const releases = readdirSync(folder, { withFileTypes: true })
	.filter((entry) => entry.isDirectory())
	.map(({ name }) => name);

test.each(releases)(
	'every export, option, code, command and flag of %s is kept',
	async (release) => {
		const released = readFileSync(`${folder}/${release}/names.txt`, 'utf8');
		const present = new Set([...exportedNames(), ...(await commandNames())]);
		const names = released.trim().split(/\r?\n/);
		expect(names).toContain('runeglot makeI18n (value)');
		expect(names.filter((name) => !present.has(name))).toEqual([]);
	}
);
