import type { Finding } from '../../catalog/finding.js';
import { parentsOf } from '../../catalog/locale-name.js';
import { CacheFile, hashOf } from '../../project/cache-file.js';
import { problemsIn } from '../../project/problems.js';
import { tracked } from '../../project/progress.js';
import { parseLocale } from '../../project/read-files.js';
import { RelatedCatalogs } from '../../project/related-files.js';
import type { Store } from '../../project/store.js';
import { EntryChecker } from './entries.js';

/** A finding's fields, each as a position in `values`. Thousands of findings share most of theirs. */
type Row = number[];

interface Stored {
	hash: string;
	values: unknown[];
	rows: Row[];
}

const FIELDS = ['code', 'severity', 'message', 'file', 'line', 'locale', 'key', 'mended'] as const;

/**
 * The findings in the entries of each locale, for a store whose catalogs are not parsed yet. A locale
 * is parsed only if its files, or those that it is compared with, have changed since an earlier run.
 * The store is left with the source, and with each file that has a problem.
 */
export async function checkChangedEntries(store: Store, locales: string[]): Promise<Finding[]> {
	const file = new CacheFile<Record<string, Stored>>(store, 'findings');
	// A format of the project's own may have changed too.
	const old = (!store.config.fileFormats.length && file.read()) || {};
	const next = Object.fromEntries(
		Object.entries(old).filter(([each]) => store.filesOf(each).length)
	);
	const hashes = new Map(store.locales.map((locale) => [locale, hashOfLocale(store, locale)]));
	const contexts = JSON.stringify([...store.state.contexts]);

	const related = new RelatedCatalogs(store);
	await parseLocale(store, store.sourceLocale, related);
	let checker: EntryChecker | undefined;
	const findings: Finding[][] = [];
	for (const locale of tracked('Checking', locales)) {
		const compared = [store.sourceLocale, ...parentsOf(locale, store.locales), locale];
		const hash = hashOf(contexts, ...compared.map((each) => hashes.get(each)!));
		if (old[locale]?.hash === hash) {
			findings.push(unpack(old[locale]));
			continue;
		}

		for (const each of compared) await parseLocale(store, each, related);
		checker ??= new EntryChecker(store);
		findings.push(checker.check(locale));
		if (!compared.every((each) => standsAlone(store, each))) continue;
		next[locale] = { hash, ...pack(findings.at(-1)!) };
		// Entries that are let go at once cost the garbage collector next to nothing.
		if (locale !== store.sourceLocale) store.forget(locale);
	}
	if (checker) file.write(next);
	return findings.flat();
}

function hashOfLocale(store: Store, locale: string): string {
	const files = store.filesOf(locale).flatMap(({ file, saved }) => [file, saved?.bytes ?? '']);
	return hashOf(...files, store.state.marks.get(locale)?.lines.join('\n') ?? '');
}

/** Whether a locale's files have no problem to report, and were read without looking at others. */
const standsAlone = (store: Store, locale: string): boolean =>
	!store.filesOf(locale).some(({ saved }) => saved?.asked?.size) &&
	!problemsIn(store, locale).length;

function pack(findings: Finding[]): Omit<Stored, 'hash'> {
	const positions = new Map<unknown, number>();
	const positionOf = (value: unknown): number => {
		if (!positions.has(value)) positions.set(value, positions.size);
		return positions.get(value)!;
	};
	const rows = findings.map((finding) => FIELDS.map((field) => positionOf(finding[field])));
	return { values: [...positions.keys()], rows };
}

const unpack = ({ values, rows }: Stored): Finding[] =>
	rows.map((row) => {
		const finding: Record<string, unknown> = {};
		for (const [at, field] of FIELDS.entries()) {
			if (values[row[at]] !== null) finding[field] = values[row[at]];
		}
		return finding as unknown as Finding;
	});
