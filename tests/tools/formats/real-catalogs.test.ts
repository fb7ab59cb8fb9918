import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { loadProject } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { COUNTS, edit, formatNamed, read, translatorOf } from './files.js';
import { ngettext, translates } from './gettext-programs.js';

const FOLDER = fileURLToPath(new URL('../../../../shared/catalogs', import.meta.url));

const SETS = [
	['bluesky', '{locale}/messages.po', 7, 2934],
	['zulip-mobile', 'messages_{locale}.json', 69, 457],
	['home-assistant', '{locale}.json', 1, 7984],
	['django', 'conf/locale/{locale}/LC_MESSAGES/django.po', 14, 339],
	['open-webui', '{locale}/translation.json', 5, 1260, 'en-US', 'i18next'],
	['fluent-send', '{locale}/send.ftl', 6, 102, 'en-US'],
	['xliff12-symfony', 'validators.{locale}.xlf', 6, 116],
	['arb-flutter-gallery', 'intl_{locale}.arb', 7, 802]
] as const;

const textAt = (...path: string[]) => readFileSync(join(FOLDER, ...path), 'utf8');

/** Where a message ends in a file, if the file spells it once and in one piece. */
function endOf(message: string, text: string, format: string) {
	const [before, after] = { po: ['msgstr "', '"\n\n'], xliff: ['>', '</target>'] }[format] ?? [
		': "',
		'"'
	];
	const [head, ...rest] = text.split(before + message + after);
	return rest.length === 1 ? (head + before + message).length : undefined;
}

describe.skipIf(!existsSync(FOLDER))('real catalogs', () => {
	test.each(SETS.map((set) => [set[0], set] as const))(
		'%s loads, and an edit of one entry leaves every other byte',
		async (_, [name, catalogs, locales, messages, sourceLocale = 'en', format]) => {
			const config = { sourceLocale, catalogs, format };
			const project = await loadProject({ root: join(FOLDER, name), config, dryRun: true });
			expect([project.locales.length, project.entries().size]).toEqual([locales, messages]);
			expect(project.problems.map(({ key }) => key)).toEqual(
				name === 'arb-flutter-gallery' ? ['shrineProductChambrayShirt'] : []
			);

			for (const { file, locale, format } of project.files) {
				// Django's source catalog has no msgstr to change.
				if (!formatNamed(format).write || file.includes('/en/LC_')) continue;
				const text = textAt(name, file);
				const all = [...project.entries(locale).values()].filter(({ state }) => state === 'done');
				if (!all.length) continue;
				const entry = [...all.slice(all.length >> 1), ...all].find(
					(each) => /^[^"'{<%&\n]+$/.test(each.text) && endOf(each.text, text, format)
				)!;
				const end = endOf(entry.text, text, format)!;
				const edited = await edit(format, text, { [entry.key]: `${entry.text}¡` }, locale);
				expect(edited === `${text.slice(0, end)}¡${text.slice(end)}`, file).toBe(true);
			}
		}
	);

	test.each(['en-US', 'de', 'pl', 'ru', 'ar', 'ja'])(
		'Fluent in %s gives what @fluent/bundle gives from 0 to 200',
		async (locale) => {
			const source = textAt('fluent-send', locale, 'send.ftl');
			const bundle = new FluentBundle(locale, { useIsolating: false });
			bundle.addResource(new FluentResource(source));
			const { entries } = await read('fluent', source, locale);
			const t = translatorOf(entries, locale);
			const names = [...new Set(Array.from(source.matchAll(/\$(\w+)/g), ([, name]) => name))];
			const all = COUNTS.map((n) => Object.fromEntries(names.map((name) => [name, n])));

			for (const { key, text } of entries) {
				const cases = text.includes('plural') ? all : all.slice(0, 1);
				const pattern = bundle.getMessage(key)!.value!;
				// `t` drops tags, which Fluent leaves to its caller.
				const expected = cases.map((values) =>
					bundle.formatPattern(pattern, values).replace(/<\/?\w+>/g, '')
				);
				expect(cases.map((values) => t(key, values))).toEqual(expected);
			}
		}
	);

	test.skipIf(!translates).each(['pl', 'lt', 'ar'])(
		"Django's %s gives what GNU gettext gives from 0 to 200",
		async (locale) => {
			const source = textAt('django/conf/locale', locale, 'LC_MESSAGES/django.po');
			const t = translatorOf((await read('po', source, locale)).entries, locale);
			expect(COUNTS.map((count) => t('%d day', { count }))).toEqual(
				ngettext(source, '%d day').map((text, count) => text.replace('%d', `${count}`))
			);
		}
	);
});
