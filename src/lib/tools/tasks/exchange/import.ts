import { checkMessage } from '../../../runtime/core/check/index.js';
import { keyWithoutContext } from '../../catalog/entry-key.js';
import type { Entry } from '../../catalog/entry.js';
import { findingOf } from '../check/check.js';
import { finding, type Finding } from '../../catalog/finding.js';
import { withSeverities } from '../../project/options/severity.js';
import { addLocale } from '../edit/locales.js';
import { put, type EntryChange } from '../edit/put.js';
import { describe } from '../edit/set.js';
import { hasText } from '../../project/coverage.js';
import { requireReadable } from '../../project/problems.js';
import type { Store } from '../../project/store.js';
import { readIncoming, type ImportOptions, type Incoming } from './incoming.js';

export type { ImportOptions };

export interface ImportResult {
	locale: string;
	/** The keys whose text or state changed. */
	imported: string[];
	/** The keys that were left out because of an error, which is among the findings. */
	rejected: string[];
	/** How many entries were empty, or said what the project already has. */
	unchanged: number;
	findings: Finding[];
}

export async function importFile(
	store: Store,
	path: string,
	options: ImportOptions
): Promise<ImportResult> {
	const incoming = await readIncoming(store, path, options);
	const { file, locale } = incoming;
	const { config } = store;
	const isSource = locale === store.sourceLocale;
	requireReadable(store, [store.sourceLocale, locale]);
	if (!store.locales.includes(locale)) addLocale(store, locale);

	const problems = incoming.problems.map((problem) => findingOf({ ...problem, file, locale }));
	const findings = withSeverities(config, problems);
	const result: ImportResult = { locale, imported: [], rejected: [], unchanged: 0, findings };
	// Of two rows with one key, there is no telling which the translator meant.
	const repeated = new Set(problems.flatMap((p) => (p.code === 'duplicate-key' ? [p.key] : [])));

	for (const entry of incoming.entries) {
		const { key, line, description } = entry;
		const change = changeFor(store, incoming, entry);
		const place = { file, line, locale, key };
		const found = change?.text === undefined ? [] : judge(store, locale, key, change);
		for (const { code, severity, message } of found) {
			findings.push({ code, severity, message, ...place });
		}

		if (repeated.has(key) || found.some(({ severity }) => severity === 'error')) {
			result.rejected.push(key);
			continue;
		}
		if (change) {
			put(store, locale, key, change);
			result.imported.push(key);
		} else result.unchanged++;
		if (isSource && description && store.source.has(key)) describe(store, key, description);
	}
	return result;
}

function changeFor(
	store: Store,
	{ locale, format }: Incoming,
	entry: Entry
): EntryChange | undefined {
	const { key, text, context } = entry;
	const isSource = locale === store.sourceLocale;
	const old = store.entries(locale).get(key);
	const original = store.source.get(key);
	// Many tools write an empty text for "not translated", which must not blank a message.
	const isBlank = !text && (isSource ? !!old : original?.text !== '');
	if (!hasText(entry) || isBlank) return;

	const state = entry.state === 'done' ? 'done' : 'review';
	// A gettext file that is keyed by ids gives the id where others give the source text.
	const hasSource = !isSource && !!entry.source && entry.source !== keyWithoutContext(key, context);
	const shown = hasSource ? entry.source : undefined;
	const source = shown && shown.normalize() === original?.text.normalize() ? original.text : shown;
	if (!old || !hasText(old) || old.text !== text) {
		const machine = !!entry.machine && state === 'review' && !hasText(old);
		return { text, state, source, machine, ...(isSource && !old && context && { context }) };
	}

	// The same text says something only through a flag that was set or cleared.
	const isOutdated = source !== undefined && source !== original?.text;
	if (!format.holds?.includes('review') || isOutdated) return;
	return (state === 'done') === (old.state === 'done') ? undefined : { state };
}

function judge(
	store: Store,
	locale: string,
	key: string,
	change: EntryChange
): Pick<Finding, 'code' | 'severity' | 'message'>[] {
	const { config } = store;
	const isSource = locale === store.sourceLocale;
	const source = isSource ? undefined : store.source.get(key)?.text;
	if (!isSource && source === undefined) {
		const message = `${store.sourceLocale} has no such key. Correct it, or add it there first.`;
		return [{ ...finding('obsolete', message), severity: 'error' }];
	}
	const found = checkMessage(change.text!, { locale, source, formats: config.formats });
	const outdated = finding(
		'stale',
		'the source text has changed since this file was exported. The entry is marked stale: look at it again.'
	);
	const isOutdated = change.source !== undefined && change.source !== source;
	return [...withSeverities(config, found, config.strict), ...(isOutdated ? [outdated] : [])];
}
