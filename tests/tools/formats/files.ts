import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { builtInFormats, loadProject, type Config, type Entry } from 'runeglot/config';
import { createTranslator } from 'runeglot/core';
import { onTestFinished } from 'vitest';

export const COUNTS = Array.from({ length: 201 }, (_, count) => count);

export const formatNamed = (name: string) => builtInFormats.find((each) => each.name === name)!;

const contextOf = (name: string, locale: string) => ({
	path: join(tmpdir(), locale + formatNamed(name).extensions[0]),
	locale,
	sourceLocale: 'en'
});

export const read = async (name: string, text: string, locale = 'de') =>
	formatNamed(name).read(text.replace(/^\uFEFF/, ''), contextOf(name, locale));

type Written = Omit<Entry, 'state'> & { state?: Entry['state']; renamedFrom?: string };

export const write = async (name: string, entries: Written[], previous?: string, locale = 'de') =>
	formatNamed(name).write!(
		entries.map((entry) => ({ state: 'done', ...entry })),
		contextOf(name, locale),
		previous?.replace(/^\uFEFF/, '')
	);

/** The file with some entries changed or added, and those given as `null` removed. */
export async function edit(
	name: string,
	text: string,
	changes: Record<string, string | Partial<Written> | null>,
	locale = 'de'
) {
	const entries = new Map<string, Written>(
		(await read(name, text, locale)).entries.map((entry) => [entry.key, entry])
	);
	for (const [key, change] of Object.entries(changes)) {
		const fields = typeof change === 'string' ? { text: change, state: 'done' as const } : change;
		const renamedFrom = fields?.key === undefined ? undefined : key;
		if (fields) entries.set(key, { key, text: '', ...entries.get(key), ...fields, renamedFrom });
		else entries.delete(key);
	}
	return write(name, [...entries.values()], text, locale);
}

/** Each key's text, or `null` if it is untranslated. */
export const textsOf = (entries: Iterable<Entry>) =>
	Object.fromEntries(
		[...entries].map(({ key, text, state }) => [key, state === 'untranslated' ? null : text])
	);

export const texts = async (name: string, text: string, locale = 'de') =>
	textsOf((await read(name, text, locale)).entries);

/** A `t` over entries that throws where an app would only log. */
export function translatorOf(entries: Entry[], locale: string) {
	const dictionary = Object.fromEntries(entries.map(({ key, text }) => [key, text]));
	const { t } = createTranslator({ [locale]: dictionary }, locale, {
		defaultLocale: locale,
		timeZone: 'UTC',
		onError(error) {
			throw error;
		}
	});
	return t as (key: string, values?: Record<string, unknown>) => string;
}

export function scratchFolder() {
	const root = realpathSync(mkdtempSync(join(tmpdir(), 'runeglot-formats-')));
	onTestFinished(() => rmSync(root, { recursive: true, force: true }));
	return root;
}

/** A project of files named `LOCALE.EXTENSION`, with the extension of the first. */
export function projectOf(
	files: Record<string, string | Uint8Array>,
	config: Partial<Config> = {}
) {
	const root = scratchFolder();
	for (const [name, content] of Object.entries(files)) {
		mkdirSync(dirname(join(root, name)), { recursive: true });
		writeFileSync(join(root, name), content);
	}
	const catalogs = Object.keys(files)[0].replace(/^[^.]*/, '{locale}');
	return loadProject({ root, config: { sourceLocale: 'en', catalogs, ...config } });
}
