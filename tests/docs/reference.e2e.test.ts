import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/entry-points.js';
import { read, root } from './manual.js';

const ROUTING_ERRORS = join(root, 'src/lib/runtime/kit/routing-error.ts');
const program = ts.createProgram([...Object.values(entryPoints), ROUTING_ERRORS], {
	module: ts.ModuleKind.Preserve,
	strict: true,
	types: []
});
const checker = program.getTypeChecker();
const exportsOf = (file: string) =>
	checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);

test.each(Object.entries(entryPoints))('the API reference has every export of %s', (name, file) => {
	const sections = read('docs/api.md').split(/^## /m);
	const section = sections.find((each) => each.split('\n')[0].includes(`\`${name}\``))!;
	const names = exportsOf(file).map(({ name }) => name);
	expect(names).not.toEqual([]);
	expect(names.filter((each) => !new RegExp(`\`${each}[\`(]`).test(section))).toEqual([]);
});

test.each([
	['In an app', entryPoints['runeglot/core'], 'I18nErrorCode'],
	['In SvelteKit routing', ROUTING_ERRORS, 'RoutingErrorCode'],
	['Findings', entryPoints['runeglot/config'], 'FindingCode'],
	['When a command cannot run', entryPoints['runeglot/config'], 'ProjectErrorCode']
])('the errors page has exactly the codes under "%s"', (heading, file, type) => {
	const symbol = exportsOf(file).find(({ name }) => name === type)!;
	const union = checker.getDeclaredTypeOfSymbol(symbol) as ts.UnionType;
	const section = read('docs/errors.md')
		.split(/^## /m)
		.find((each) => each.startsWith(heading))!;
	const listed = Array.from(section.matchAll(/^\| `([\w-]+)`/gm), ([, code]) => code);
	expect(listed.sort()).toEqual(union.types.map((each) => each.value).sort());
});
