import { compileCatalogs } from 'runeglot/config';
import { expect, test } from 'vitest';
import { PAGE, scratchApp } from './scratch-app.js';

const FILES = { [PAGE]: '<h1>Welcome</h1>\n<select><option>Red</option></select>' };

test('lists what wrap would take and what it would leave, only when asked', async () => {
	const app = scratchApp(FILES);
	expect(await (await app.load()).check()).toEqual([]);
	const at = (line: number, message: RegExp) => ({
		code: 'literal-text',
		severity: 'warning',
		file: PAGE,
		line,
		message: expect.stringMatching(message)
	});
	expect(await (await app.load()).check({ literals: true })).toEqual([
		at(1, /^"Welcome" is not translated. Run `runeglot wrap`/),
		at(2, /^"Red" is also the value of its <option>/)
	]);
	await app.wrap();
	expect(await (await app.load()).check({ literals: true })).toMatchObject([
		{ message: expect.stringContaining('"Red"') }
	]);
});

test.each([
	['error', {}, ['error', 'error']],
	['warning', {}, ['warning', 'warning']],
	['warning', { code: false }, []],
	['off', {}, []],
	['off', { literals: true }, ['warning', 'warning']],
	[undefined, { literals: true, strict: true }, ['error', 'error']]
] as const)('with the severity %s and %j, gives %j', async (severity, options, expected) => {
	const project = await scratchApp(FILES, { severity: { 'literal-text': severity } }).load();
	expect((await project.check(options)).map((one) => one.severity)).toEqual(expected);
});

test('never fails a build', async () => {
	const project = await scratchApp(FILES, { severity: { 'literal-text': 'error' } }).load();
	expect((await compileCatalogs(project)).warnings).toEqual([]);
});

test('reports a file that does not parse once', async () => {
	const project = await scratchApp({ [PAGE]: '<p>Hi</p>{#if}' }).load();
	expect(await project.check({ literals: true })).toMatchObject([{ code: 'source-syntax' }]);
});
