import { describe, expect, test } from 'vitest';
import { openProject } from '../../support/language-service.js';

const generated = `
declare module 'virtual:runeglot' {
	import type { CompiledCatalog, Described } from 'runeglot/compiled';
	interface Messages {
		/** Hello! */
		hello: 'Hello!';
		inbox: {
			/**
			 * {n, plural, one {# mail} other {# mails}}
			 *
			 * Beside the tray
			 */
			count: Described<'{n, plural, one {# mail} other {# mails}}', 'Beside the tray'>;
		};
		terms: Described<'Read the <link>terms</link>', 'Footer'>;
		'terms.short': 'Terms of {name}';
		card: { text: 'A text'; description: 'A description' };
	}
	export const translations: Record<'en' | 'de', () => Promise<CompiledCatalog<Messages>>>;
}`;

describe('the types that the plugin generates', () => {
	const project = openProject({
		'generated.d.ts': generated,
		'Button.i18n.json': '{ "en": { "save": "Save", "tips": ["a"] }, "de": { "save": "Sichern" } }',
		'main.ts': `
			import type { Snippet } from 'svelte';
			import { makeI18n } from 'runeglot/compiled';
			import { translations } from 'virtual:runeglot';
			import button from './Button.i18n.json';
			declare const link: Snippet<[Snippet]>;
			const { t, m, setLocale, extend } = makeI18n(translations, 'en');

			/* plain */ t('hello');
			/* described */ t('inbox.count', { n: 1 });
			t.rich('terms', { link });
			t('card.text');
			t.raw('inbox').count satisfies string;
			m.inbox.count({ n: 1 });
			m.terms.short({ name: 'a' });
			extend(button).t('save');
			extend(button).t('inbox.count', { n: 1 });

			// @ts-expect-error
			t('inbox.cuont', { n: 1 });
			// @ts-expect-error
			t('card');
			// @ts-expect-error
			t('inbox.count');
			// @ts-expect-error
			m.inbox.count({ n: 'one' });
			// @ts-expect-error
			t.rich('terms');
			// @ts-expect-error
			setLocale('fr');
			// @ts-expect-error
			extend(button).t('sav');
			// @ts-expect-error
			extend({ en: { save: 'Save' } });
			// @ts-expect-error
			makeI18n({ en: { save: 'Save' } }, 'en');`
	});

	test('check keys, arguments, tags and locales', () => {
		expect(project.errors()).toEqual([]);
	});

	test('show the text and the description on t', () => {
		expect(project.hover('/* plain */ t').signature).toContain('"Hello!"');
		const { signature } = project.hover('/* described */ t');
		expect(signature).toContain('"{n, plural, one {# mail} other {# mails}}", "Beside the tray"');
		expect(project.hover('t.rich').signature).toContain('"Read the <link>terms</link>", "Footer"');
	});

	test('show the text and the description on m', () => {
		expect(project.hover('m.inbox.count').documentation).toBe(
			'{n, plural, one {# mail} other {# mails}}\n\nBeside the tray'
		);
		expect(project.hover('m.terms.short').signature).toContain('"Terms of {name}"');
	});

	test('suggest the keys', () => {
		expect(project.completions("/* plain */ t('").sort()).toEqual([
			'card.description',
			'card.text',
			'hello',
			'inbox.count',
			'terms',
			'terms.short'
		]);
	});
});
