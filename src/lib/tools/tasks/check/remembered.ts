import type { Finding } from '../../catalog/finding.js';
import { parentsOf } from '../../catalog/locale-name.js';
import { CacheFile, hashOf } from '../../project/cache-file.js';
import { hasText } from '../../project/coverage.js';
import { problemsIn } from '../../project/problems.js';
import { tracked } from '../../project/progress.js';
import { parseLocale, shareSourceKeys } from '../../project/read-files.js';
import { RelatedCatalogs } from '../../project/related-files.js';
import type { Store } from '../../project/store.js';
import { EntryChecker } from './entries.js';

/** A finding's fields, each as a position in `values`. Thousands of findings share most of theirs. */
type Row = number[];

interface Packed {
	values: unknown[];
	rows: Row[];
}

interface Checked extends Packed {
	/** Of the locale and those that it inherits from. */
	hash: string;
	/** Of the source that it was compared with. */
	sourceHash: string;
}

interface Stored {
	locales: Record<string, Checked>;
	/** The source at the last run: each key, with its text if it has one. */
	source?: { hash: string; texts: [key: string, text: string | null][] };
}

const FIELDS = ['code', 'severity', 'message', 'file', 'line', 'locale', 'key', 'mended'] as const;

/**
 * The findings in the entries of each locale, for a store whose catalogs are not parsed yet. A locale
 * is parsed only if its files, or those that it is compared with, have changed since an earlier run.
 * The store is left with the source, and with each file that has a problem.
 */
export async function checkChangedEntries(store: Store, locales: string[]): Promise<Finding[]> {
	const { sourceLocale } = store;
	const file = new CacheFile<Stored>(store, 'findings');
	// A format of the project's own may have changed too.
	const old: Stored = { locales: {}, ...(!store.config.fileFormats.length && file.read()) };
	const next = Object.fromEntries(
		Object.entries(old.locales).filter(([each]) => store.filesOf(each).length)
	);
	const hashes = new Map(store.locales.map((locale) => [locale, hashOfLocale(store, locale)]));
	const sourceHash = hashes.get(sourceLocale)!;
	const contexts = JSON.stringify([...store.state.contexts]);

	const related = new RelatedCatalogs(store);
	await parseLocale(store, sourceLocale, related);
	const isSourceSound = standsAlone(store, sourceLocale);
	let checker: EntryChecker | undefined;
	let changed: string[] | undefined;
	const findings: Finding[][] = [];
	for (const locale of tracked('Checking', locales)) {
		const compared = [...parentsOf(locale, store.locales), locale];
		const hash = hashOf(contexts, ...compared.map((each) => hashes.get(each)!));
		const before = old.locales[locale]?.hash === hash ? old.locales[locale] : undefined;
		if (before?.sourceHash === sourceHash) {
			findings.push(unpack(before));
			continue;
		}

		// Only the source differs. A key that had no finding, and whose source is the same, has none now.
		let keys: Set<string> | undefined;
		if (before && isSourceSound && before.sourceHash === old.source?.hash) {
			changed ??= changedKeys(new Map(old.source.texts), sourceTexts(store));
			keys = new Set([...changed, ...unpack(before).map(({ key }) => key!)]);
		}
		for (const each of compared) await parseLocale(store, each, related);
		if (!keys) shareSourceKeys(store, locale);
		checker ??= new EntryChecker(store);
		findings.push(checker.check(locale, keys));
		if (!isSourceSound || !compared.every((each) => standsAlone(store, each))) continue;
		next[locale] = { hash, sourceHash, ...pack(findings.at(-1)!) };
		// Entries that are let go at once cost the garbage collector next to nothing.
		if (locale !== sourceLocale) store.forget(locale);
	}
	if (checker) {
		file.write({ locales: next, source: { hash: sourceHash, texts: [...sourceTexts(store)] } });
	}
	return findings.flat();
}

type Texts = Map<string, string | null>;

const sourceTexts = ({ source }: Store): Texts =>
	new Map(Array.from(source.values(), (entry) => [entry.key, hasText(entry) ? entry.text : null]));

const changedKeys = (before: Texts, now: Texts): string[] =>
	[...before.keys(), ...now.keys()].filter((key) => before.get(key) !== now.get(key));

function hashOfLocale(store: Store, locale: string): string {
	const files = store.filesOf(locale).flatMap(({ file, saved }) => [file, saved?.bytes ?? '']);
	return hashOf(...files, store.state.marks.get(locale)?.lines.join('\n') ?? '');
}

/** Whether a locale's files have no problem to report, and were read without looking at others. */
const standsAlone = (store: Store, locale: string): boolean =>
	!store.filesOf(locale).some(({ saved }) => saved?.asked?.size) &&
	!problemsIn(store, locale).length;

function pack(findings: Finding[]): Packed {
	const positions = new Map<unknown, number>();
	const positionOf = (value: unknown): number => {
		if (!positions.has(value)) positions.set(value, positions.size);
		return positions.get(value)!;
	};
	const rows = findings.map((finding) => FIELDS.map((field) => positionOf(finding[field])));
	return { values: [...positions.keys()], rows };
}

const unpack = ({ values, rows }: Packed): Finding[] =>
	rows.map((row) => {
		const finding: Record<string, unknown> = {};
		for (const [at, field] of FIELDS.entries()) {
			if (values[row[at]] !== null) finding[field] = values[row[at]];
		}
		return finding as unknown as Finding;
	});
