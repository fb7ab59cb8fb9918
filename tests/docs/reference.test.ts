import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/entry-points.js';
import { PAGES, read, root } from './manual.js';

const prose = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');

const anchorsOf = (page: string) =>
	Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
		heading
			.toLowerCase()
			.replace(/[^\w -]/g, '')
			.replaceAll(' ', '-')
	);

test.each(PAGES)('every link in %s leads somewhere', (page) => {
	const text = prose(page).replace(/``.*?``|`.*?`/g, '');
	const links = Array.from(text.matchAll(/\]\((?!https?:)(.*?)\)/g), ([, link]) => link);
	const dead = links.filter((link) => {
		const [file, anchor] = link.split('#');
		const target = file ? join(dirname(page), file) : page;
		return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
	});
	expect(dead).toEqual([]);
});

test('the README lists every page', () => {
	expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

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
