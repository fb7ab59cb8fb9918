import { findLocale, parentsOf } from '../../catalog/locale-name.js';
import { findFormat } from '../../project/find-format.js';
import { withSeverities } from '../../project/options/severity.js';
import { findingOf } from '../../tasks/check/check.js';
import type { FiledTranslation, Message, Summary } from '../protocol.js';
import type { Book } from './book.js';

function knownTo({ project, source }: Book, key: string): Message['knownTo'] {
	if (project.entries().has(key)) return 'catalogs';
	return source.has(key) ? 'code' : 'nobody';
}

function translationsOf(book: Book, key: string): FiledTranslation[] {
	const { config, files, locales } = book.project;
	const problems = book.problems.filter((each) => each.key === key && !each.fatal);
	const findings = withSeverities(config, problems.map(findingOf));
	return locales.map((locale) => {
		const sheet = book.sheet(locale);
		// A new translation goes to the same catalogs as its source.
		const home = sheet.fileOf(key) ?? book.source.get(key)?.file;
		const { format } = files.find(({ file }) => file === home) ?? {};
		const isReadOnly = format && !findFormat(config, { format }, 'config').write;
		return {
			...sheet.translation(key),
			findings: findings.filter((each) => each.locale === locale),
			readOnlyFormat: isReadOnly ? format : undefined
		};
	});
}

/** A message with every locale's text. */
export function describeMessage(book: Book, key: string): Message {
	const { code, source } = book;
	const entry = source.get(key);
	const wanted = code.wanted.get(key);
	return {
		key,
		description: entry?.description ?? ([...(wanted?.descriptions ?? [])].join('\n') || undefined),
		context: entry?.context ?? wanted?.context,
		places: code.placesOf(key),
		isInCode: !!wanted?.isInline,
		knownTo: knownTo(book, key),
		translations: translationsOf(book, key)
	};
}

/** The message that a call got: of a list of keys, the first that there is. */
export function summarize(book: Book, call: { ids: string[]; locale: string }): Summary {
	const { project, code, source } = book;
	const keys = call.ids.map((id) => code.keyOf(id));
	const key = keys.find((each) => source.has(each)) ?? keys.at(-1) ?? '';
	const locale =
		findLocale(call.locale, project.locales) ??
		parentsOf(call.locale, project.locales).at(0) ??
		project.sourceLocale;
	return {
		key,
		description: source.get(key)?.description,
		place: code.placesOf(key).at(0),
		locale,
		state: source.has(key) ? book.sheet(locale).translation(key).state : undefined
	};
}
