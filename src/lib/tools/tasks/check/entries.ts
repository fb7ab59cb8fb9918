import { checkAgainst, shapeOfSource } from '../../../runtime/core/check/check-message.js';
import type { MessageFinding, MessageShape } from '../../../runtime/core/check/index.js';
import { isKeyedByText } from '../edit/keys.js';
import { hasText, inheritance } from '../../project/coverage.js';
import { isReadable } from '../../project/problems.js';
import { tracked } from '../../project/progress.js';
import type { ProjectEntry, Store } from '../../project/store.js';
import { commandLine } from '../../catalog/command-line.js';
import { finding, type Finding } from '../../catalog/finding.js';
import { ObsoleteKeys } from './obsolete.js';

/** The findings in the entries of each locale, by themselves and beside the source's. */
export function checkEntries(store: Store, locales: string[]): Finding[] {
	const checker = new EntryChecker(store);
	return Array.from(tracked('Checking', locales), (locale) => checker.check(locale)).flat();
}

/** Checks one locale after another against the source as it is now. */
export class EntryChecker {
	readonly #store: Store;
	readonly #shapes = new Map<string, MessageShape | null>();

	constructor(store: Store) {
		this.#store = store;
		for (const entry of store.source.values()) {
			if (hasText(entry)) this.#shapes.set(entry.key, shapeOfSource(entry.text));
		}
	}

	/** @param keys Checks no others. */
	check(locale: string, keys?: ReadonlySet<string>): Finding[] {
		const store = this.#store;
		const shapes = this.#shapes;
		const { formats } = store.config;
		const isSource = locale === store.sourceLocale;
		const isSourceReadable = isReadable(store, store.sourceLocale);
		const entries = store.peek(locale, keys);
		const obsolete = new ObsoleteKeys(store, locale, () => (keys ? store.peek(locale) : entries));
		const findings: Finding[] = [];
		const report = (
			{ file, line, key }: ProjectEntry,
			{ code, severity, message, mended }: Omit<MessageFinding, 'code'> & Pick<Finding, 'code'>
		): void => {
			const found: Finding = { code, severity, message, file, line, locale, key };
			if (mended !== undefined) found.mended = mended;
			findings.push(found);
		};

		let translated = 0;
		for (const entry of entries.values()) {
			if (!hasText(entry)) continue;
			const shape = shapes.get(entry.key);
			const isKnown = shape !== undefined || store.source.has(entry.key);
			if (shape !== undefined) translated++;
			if (!isKnown && isSourceReadable) report(entry, obsolete.findingFor(entry));

			const source = (!isSource && shape) || undefined;
			for (const found of checkAgainst(entry.text, locale, source, formats)) {
				// Braces that were typed in the code are quoted on purpose.
				const isMeant = found.code === 'quoted-placeholder' && (!isSource || isKeyedByText(entry));
				if (!isMeant) report(entry, found);
			}
			if (isKnown && entry.state !== 'done') report(entry, unfinished(store, locale, entry));
		}

		if (isSource) {
			for (const entry of entries.values()) if (!hasText(entry)) report(entry, EMPTY_SOURCE);
		} else if (translated < shapes.size && isReadable(store, locale)) {
			const inherits = inheritance(store, locale);
			const missing = finding(
				'missing',
				`not translated into ${locale}. ${howToFill(store, locale)}`
			);
			for (const key of shapes.keys()) {
				if (keys && !keys.has(key)) continue;
				const entry = entries.get(key);
				if (!hasText(entry) && !inherits(key)) report(entry ?? store.source.get(key)!, missing);
			}
		}
		return findings;
	}
}

const EMPTY_SOURCE = finding('missing', 'the source message has no text. Write it.');

function howToFill({ sets }: Store, locale: string): string {
	if (!sets.some(({ format }) => format.write)) return "Write it in that locale's catalog.";
	const send = commandLine('export', '--format', 'xliff', '--locale', locale, '--missing');
	return `Run ${commandLine('translate', locale)}, or ${send} for a translator.`;
}

function unfinished(
	store: Store,
	locale: string,
	{ key, text, state, machine }: ProjectEntry
): ReturnType<typeof finding> {
	const approve = `Correct it, or accept it with ${commandLine('approve', locale, '--key', key)}.`;
	if (state === 'stale') {
		const now = JSON.stringify(store.source.get(key)!.text.slice(0, 200));
		return finding('stale', `the source text changed after translation, to ${now}. ${approve}`);
	}
	if (locale === store.sourceLocale && text === key) {
		return finding(
			'review',
			`the text is only the key. Write it with ${commandLine('set', key, 'TEXT')}.`
		);
	}
	const cause = machine ? 'machine-translated and not yet reviewed' : 'marked for review';
	return finding('review', `${cause}. ${approve}`);
}
