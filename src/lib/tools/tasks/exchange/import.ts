import { commandLine } from '../../catalog/command-line.js';
import { keyWithContext } from '../../catalog/entry-key.js';
import type { Entry } from '../../catalog/entry.js';
import { finding, type Finding } from '../../catalog/finding.js';
import { hasText } from '../../project/coverage.js';
import { withSeverities } from '../../project/options/severity.js';
import { requireReadable } from '../../project/problems.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { findingOf } from '../check/check.js';
import { addLocale } from '../edit/locales.js';
import { put } from '../edit/put.js';
import { describe } from '../edit/set.js';
import { History } from './history.js';
import { IncomingFile, type ImportOptions, type Incoming } from './incoming.js';
import { judge, type Fault } from './judge.js';
import { requireOwnLanguage } from './language.js';
import { merge, type Outcome } from './merge.js';
import { kindOf, printOf } from './stamp.js';

export type { ImportOptions };

export interface ImportResult {
	locale: string;
	/** The keys whose text or state changed. */
	imported: string[];
	/** The keys that were left out because of an error, which is among the findings. */
	rejected: string[];
	/** How many entries were empty, were left alone, or said what the project already has. */
	unchanged: number;
	/** The keys that the translator left alone, and that have changed in the project since. */
	kept: string[];
	/** The texts that were overwritten although the translator may never have seen them. */
	replaced: { key: string; text: string }[];
	/** What the option `fix` mended. */
	fixed: Finding[];
	findings: Finding[];
}

export async function importFile(
	store: Store,
	sources: Sources,
	path: string,
	options: ImportOptions
): Promise<ImportResult> {
	const incoming = await new IncomingFile(store, sources, path, options).open();
	return take(store, sources, incoming, options);
}

/** Stages what is new and sound in a file. */
export function take(
	store: Store,
	sources: Sources,
	incoming: Incoming,
	options: ImportOptions
): ImportResult {
	const { locale } = incoming;
	requireReadable(store, [store.sourceLocale, locale]);
	if (!options.force) requireOwnLanguage(store, incoming);
	if (!store.locales.includes(locale)) addLocale(store, locale);
	return new Intake(store, new History(sources, locale, incoming.format), incoming, options).run();
}

const quoted = (text: string): string => JSON.stringify(text);

/** Why an entry is not taken without `force`. */
function objectionTo(outcome: Outcome, theirs: Entry, ours?: Entry): Fault | undefined {
	const force = "To take the file's, import it with --force.";
	const warning = (message: string): Fault => ({
		...finding('conflict', message),
		severity: 'warning'
	});
	if (outcome === 'removed')
		return warning(`this text was removed after the export, and stays so. ${force}`);
	if (outcome !== 'earlier' && outcome !== 'conflict') return;
	const both = `The project keeps ${quoted(ours!.text)}, and the file has ${quoted(theirs.text)}. ${force}`;
	return outcome === 'earlier'
		? warning(`the project has had this text before, so the file may be an old one. ${both}`)
		: finding('conflict', `both sides have changed this text since the export. ${both}`);
}

class Intake {
	readonly #store: Store;
	readonly #history: History;
	readonly #incoming: Incoming;
	readonly #options: ImportOptions;
	readonly #result: ImportResult;
	readonly #isSource: boolean;
	/** A locale without any text is being restored or converted, and so takes all that it is given. */
	readonly #isEmpty: boolean;
	/** The keys in which the file differs from a source locale that was not asked for. */
	readonly #unasked: string[] = [];

	constructor(store: Store, history: History, incoming: Incoming, options: ImportOptions) {
		const { file, locale } = incoming;
		this.#store = store;
		this.#history = history;
		this.#incoming = incoming;
		this.#options = options;
		this.#isSource = locale === store.sourceLocale;
		this.#isEmpty = ![...store.entries(locale).values()].some(hasText);
		const problems = incoming.problems.map((problem) => findingOf({ ...problem, file, locale }));
		const findings = withSeverities(store.config, problems);
		this.#result = {
			locale,
			imported: [],
			rejected: [],
			unchanged: 0,
			kept: [],
			replaced: [],
			fixed: [],
			findings
		};
	}

	run(): ImportResult {
		const { file, locale, entries, problems } = this.#incoming;
		const result = this.#result;
		// Of two rows with one key, there is no telling which the translator meant.
		const repeated = new Set(
			problems.filter(({ code }) => code === 'duplicate-key').map(({ key }) => key)
		);
		for (const entry of entries) {
			const verdict = repeated.has(entry.key) ? 'rejected' : this.#take(entry);
			if (verdict === 'unchanged') result.unchanged++;
			else result[verdict].push(entry.key);
			if (verdict !== 'rejected') this.#takeDescription(entry);
		}
		if (result.imported.length) this.#history.stage();

		if (this.#unasked.length) {
			const keys = this.#unasked.slice(0, 3).join(', ') + (this.#unasked.length > 3 ? ', …' : '');
			const command = commandLine('import', file, '--locale', locale);
			const message = `this would change the source locale (${keys}). If the texts are ${locale} and meant to, run ${command}. If they are a translation, give its locale instead.`;
			result.findings.push({ ...finding('conflict', message), file, locale });
		}
		return result;
	}

	get #mayChange(): boolean {
		return !this.#isSource || !!this.#options.locale;
	}

	#take(entry: Entry): 'imported' | 'rejected' | 'unchanged' {
		const { key } = entry;
		const ours = this.#store.entries(this.#incoming.locale).get(key);
		const original = this.#store.source.get(key);
		// Many tools write an empty text for "not translated", which must not blank a message.
		const isBlank = !entry.text && (this.#isSource ? !!ours : original?.text !== '');
		if (!hasText(entry) || isBlank) return 'unchanged';

		const outcome = this.#isEmpty ? 'changed' : merge(entry, ours, this.#history.of(key));
		if (outcome === 'kept') this.#result.kept.push(key);
		const isGone = outcome === 'removed' && !original;
		if (outcome === 'same' || outcome === 'kept' || isGone) return 'unchanged';
		if (outcome === 'flagged' && !this.#flipsFlag(entry, ours!)) return 'unchanged';

		if (!this.#mayChange) {
			this.#unasked.push(key);
			return 'rejected';
		}
		if (outcome === 'flagged') {
			put(this.#store, this.#incoming.locale, key, { state: stateOf(entry) });
			return 'imported';
		}
		const objection = !this.#options.force && objectionTo(outcome, entry, ours);
		if (objection) {
			this.#result.findings.push(this.#placed(objection, entry));
			return objection.severity === 'error' ? 'rejected' : 'unchanged';
		}
		if (!this.#takeText(entry, ours)) return 'rejected';
		if (outcome !== 'changed' && hasText(ours))
			this.#result.replaced.push({ key, text: ours!.text });
		return 'imported';
	}

	/** The same text says something only through a flag that was set or cleared. */
	#flipsFlag(entry: Entry, ours: Entry): boolean {
		if (!this.#incoming.format.holds?.includes('review') || this.#olderSource(entry)) return false;
		return (entry.state === 'done') !== (ours.state === 'done');
	}

	/** The source text that the translator saw, if it has changed since. */
	#olderSource({ key, source, context }: Entry): string | undefined {
		// A gettext file that is keyed by ids gives the id where others give the source text.
		if (this.#isSource || !source) return;
		const id = keyWithContext(source, context);
		if (key === id || key === this.#incoming.prefix + id) return;
		return source.normalize() === this.#store.source.get(key)?.text.normalize()
			? undefined
			: source;
	}

	#takeText(entry: Entry, ours?: Entry): boolean {
		const { locale } = this.#incoming;
		const { key, context } = entry;
		const { text, faults, fixed } = judge(
			this.#store,
			locale,
			key,
			entry.text,
			!!this.#options.fix
		);
		for (const fault of faults) this.#result.findings.push(this.#placed(fault, entry));
		if (faults.some(({ severity }) => severity === 'error')) return false;
		for (const fault of fixed) this.#result.fixed.push(this.#placed(fault, entry));

		const source = this.#olderSource(entry);
		if (source !== undefined) this.#result.findings.push(this.#placed(OUTDATED, entry));
		const state = stateOf(entry);
		const machine = !!entry.machine && state === 'review' && !hasText(ours);
		const isNewMessage = this.#isSource && !ours;
		put(this.#store, locale, key, {
			text,
			state,
			source,
			machine,
			...(isNewMessage && context && { context })
		});

		if (entry.stamp || this.#history.of(key).length) {
			this.#history.add(key, {
				kind: kindOf(entry),
				isTaken: true,
				project: printOf({ ...entry, text }),
				file: printOf(entry)
			});
		}
		return true;
	}

	#takeDescription({ key, description }: Entry): void {
		const original = this.#store.source.get(key);
		if (!this.#isSource || !this.#mayChange || !original || !description) return;
		const old = original.description;
		if (old && old !== description) this.#result.replaced.push({ key, text: old });
		describe(this.#store, key, description);
	}

	#placed(fault: Fault, { key, line }: Entry): Finding {
		const { file, locale } = this.#incoming;
		return { ...fault, file, line, locale, key };
	}
}

const stateOf = ({ state }: Entry): 'done' | 'review' => (state === 'done' ? 'done' : 'review');

const OUTDATED = finding(
	'stale',
	'the source text has changed since this file was exported. The entry is marked stale: look at it again.'
);
