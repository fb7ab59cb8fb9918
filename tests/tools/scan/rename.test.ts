import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renameKeys } from '../../../src/lib/tools/scan/rename.js';
import { IMPORTS, project } from './project.js';

const SCRIPT = `\uFEFF<script lang="ts">${IMPORTS}</script>\r\n`;

function move(markup: string, from: string, to: string) {
	const { uses } = project().scan(SCRIPT + markup, 'src/A.svelte');
	const rename = (key: string) => (key.startsWith(from) ? to + key.slice(from.length) : undefined);
	return renameKeys(SCRIPT + markup, uses, rename).replace(SCRIPT, '');
}

test.each([
	[
		`{t( 'a.b' /* a.b */ )}{t("a.c")}{f('a.b')}`,
		`{t( 'x.y-z.b' /* a.b */ )}{t("x.y-z.c")}{f('a.b')}`
	],
	[`{t(c ? 'a.b' : ['k', 'a.c'])}`, `{t(c ? 'x.y-z.b' : ['k', 'x.y-z.c'])}`],
	['{t(`a.${id}`)}{t("a." + id)}', '{t(`x.y-z.${id}`)}{t("x.y-z." + id)}'],
	[`{m.a.b({ n })}{i18n.m['a'].c()}`, `{m.x['y-z'].b({ n })}{i18n.m.x['y-z'].c()}`],
	[`{m.a[id]()}`, `{m.x['y-z'][id]()}`],
	[`<T key="a.b" /><T key="a.{id}" />`, `<T key="x.y-z.b" /><T key="x.y-z.{id}" />`],
	[`{#snippet s(t)}{t('a.b')}{/snippet}`, `{#snippet s(t)}{t('a.b')}{/snippet}`]
])('renames the keys in %s and nothing else', (before, after) => {
	expect(move(before, 'a', 'x.y-z')).toBe(after);
});

test('spells any key so that it reads back the same', () => {
	const { scan } = project();
	const code = `<script>${IMPORTS} t('k'); t("k"); t(\`k\`); m.k();</script><T key="k" /><T key='k' /><T key=k />`;
	const { uses } = scan(code, 'src/A.svelte');
	const unit = fc.constantFrom(...`ab1.'"\`\\{}&<> é😀\n`, '${', '</script>', '&amp;');
	fc.assert(
		fc.property(fc.string({ unit, minLength: 1 }), (key) => {
			const renamed = scan(
				renameKeys(code, uses, () => key),
				'src/A.svelte'
			);
			expect(renamed.uses.map((use) => use.key)).toEqual(uses.map(() => key));
		}),
		{ seed: 4, numRuns: 300 }
	);
});
