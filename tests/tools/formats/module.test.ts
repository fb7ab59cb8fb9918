import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectOf, read, texts, textsOf } from './files.js';

test.each([
	"export default {\n\tnav: { home: 'Start' }\n} as const satisfies object;",
	"const de = {\n\tnav: { home: 'Start' }\n};\nexport default de;",
	"export const ptBR = {\n\tnav: { home: 'Start' }\n};",
	"export const messages: object = {\n\tnav: { home: 'Start' }\n};",
	"export const nav = {\n\thome: 'Start'\n};",
	"module.exports = {\n\tnav: { home: 'Start' }\n};"
])('finds the dictionary and its lines in %j', async (code) => {
	expect(await read('module', code, 'pt-BR')).toEqual({
		entries: [{ key: 'nav.home', text: 'Start', state: 'done', line: 2 }],
		problems: []
	});
});

test('reports a function at its place, and does not call it', async () => {
	const code = "export default {\n\ta: 'A',\n\tb: () => { throw new Error('ran'); }\n};";
	expect((await read('module', code)).problems).toMatchObject([
		{ code: 'unsupported', key: 'b', line: 3 }
	]);
	expect(await texts('module', code)).toEqual({ a: 'A' });
});

test.each([
	['export default {\n\ta: ,\n};', { line: 2 }],
	["import x from '$lib/x';\nexport default x;", { message: expect.stringContaining('relative') }],
	["export default 'text';", { message: expect.stringContaining('no dictionary') }]
])('stops at %j', async (code, problem) => {
	expect((await read('module', code)).problems).toMatchObject([{ fatal: true, ...problem }]);
});

test('follows relative imports, reads a change, and refuses edits', async () => {
	const code = (b: string) => `import en from './en.js';\nexport default { ...en, b: '${b}' };`;
	const project = await projectOf({ 'en.ts': "export default { a: 'A' };", 'de.ts': code('B') });
	writeFileSync(join(project.root, 'de.ts'), code('C'));
	await project.reload();
	expect(textsOf(project.entries('de').values())).toEqual({ a: 'A', b: 'C' });
	expect(() => project.set('de', 'a', 'X')).toThrow(/read.only/);
});
