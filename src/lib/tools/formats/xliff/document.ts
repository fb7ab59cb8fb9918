import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FileProblem, FormatContext } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { isSameLocale } from '../same-locale.js';
import { contentOf, roughTextOf, type Content } from './content.js';
import { isElement, type Element } from './node.js';
import { spellingOf, toolBehind, toolBehindSources, toolOf, type Tool } from './spelling/choose.js';
import type { Print } from './spelling/spelling.js';
import { XLIFF_1, XLIFF_2, type Version } from './version.js';
import { childrenOf, XmlFile } from './xml.js';

/** The kinds of note, under the names that Angular's files made common. */
export const NOTE_KINDS = {
	description: 'description',
	context: 'meaning',
	references: 'location',
	stamp: 'runeglot'
};

export type NoteField = keyof typeof NOTE_KINDS;

export const NOTE_FIELDS = Object.keys(NOTE_KINDS) as NoteField[];

export interface Unit {
	element: Element;
	key: string;
	/** The elements that hold a `<source>` and a `<target>`: the segments, or the unit itself. */
	parts: Element[];
	notes: Record<NoteField, Element[]>;
	/** Absent if it could not be read, or repeats a key. */
	entry?: Entry;
	/** Present if its source is spelled as another tool does. */
	foreign?: { source: Content; print: Print };
}

/** By key, the sources in the source locale's file that are spelled as another tool does. */
export type Originals = Map<string, Content | undefined>;

/** An XLIFF file of either version. */
export class XliffDocument {
	readonly xml: XmlFile;
	readonly version: Version;
	readonly locale?: string;
	readonly units: Unit[];
	readonly problems: FileProblem[] = [];
	readonly #originals?: Originals;
	readonly #likelyTool?: Tool;
	readonly #tools = new Map<unknown, Tool | undefined>();

	constructor(text: string, context: FormatContext, originals?: Originals) {
		this.#originals = originals;
		this.#likelyTool = toolBehindSources(text);
		this.xml = new XmlFile(text);
		const { root } = this.xml;
		if (root.localName !== 'xliff') {
			const message = `This is not XLIFF: it starts with <${root.tagName}>. Export it as XLIFF 1.2 or 2.0.`;
			throw new FileError('file-syntax', message, { line: root.lineNumber });
		}
		this.version = root.getAttribute('version')?.startsWith('2') ? XLIFF_2 : XLIFF_1;

		const languages = this.version.languagesOf(root);
		const targets = [...new Set(languages.flatMap(({ target }) => target || []))];
		if (targets.some((target) => !isSameLocale(target, targets[0]))) {
			const message = `The file holds ${targets.join(' and ')}. Split it into one file for each locale.`;
			throw new FileError('ambiguous', message, { line: root.lineNumber });
		}
		const source = languages[0]?.source ?? context.sourceLocale;
		const hasTargets = root.getElementsByTagNameNS('*', 'target').length > 0;
		this.locale = targets[0] ?? (hasTargets || context.locale ? undefined : source);
		const sourceIsText = !targets.length && isSameLocale(context.locale ?? this.locale, source);

		const lines = new Map<string, number>();
		this.units = Array.from(root.getElementsByTagNameNS('*', this.version.unit), (element) => {
			const unit = this.#unitOf(element);
			const [{ key }, line] = [unit, element.lineNumber!];
			if (lines.has(key)) this.problems.push(duplicateProblem(key, line, lines.get(key)));
			else {
				lines.set(key, line);
				attempt(
					this.problems,
					{ key, line },
					() => (unit.entry = this.#entryOf(unit, sourceIsText))
				);
			}
			return unit;
		});
	}

	/** The program that wrote the `<file>` which an element is in. */
	toolAt(element: Element): Tool | undefined {
		const { parentNode } = element;
		if (!this.#tools.has(parentNode))
			this.#tools.set(parentNode, toolOf(element) ?? this.#likelyTool);
		return this.#tools.get(parentNode);
	}

	#unitOf(element: Element): Unit {
		const { key, segmented, noteKind } = this.version;
		const notes: Unit['notes'] = { description: [], context: [], references: [], stamp: [] };
		for (const note of childrenOf(segmented ? childrenOf(element, 'notes')[0] : element, 'note')) {
			const kind = note.getAttribute(noteKind);
			notes[NOTE_FIELDS.find((field) => NOTE_KINDS[field] === kind) ?? 'description'].push(note);
		}
		const segments = Array.from(element.childNodes)
			.filter(isElement)
			.filter(({ localName }) => localName === 'segment' || localName === 'ignorable');
		return {
			element,
			key: element.getAttribute(key) ?? element.getAttribute('id') ?? '',
			parts: segmented ? segments : [element],
			notes
		};
	}

	#entryOf(unit: Unit, sourceIsText: boolean): Entry {
		const { element, key, parts, notes } = unit;
		const { version } = this;
		if (!key && !element.hasAttribute(version.key))
			throw new FileError('file-syntax', 'This unit has no key. Give it an id.');
		const source: Content = [];
		const target: Content = [];
		const states = new Set<string>();
		for (const part of parts.length ? parts : [element]) {
			const [[from], [to]] = [childrenOf(part, 'source'), childrenOf(part, 'target')];
			if (!from) throw new FileError('file-syntax', 'This unit has no <source>. Add one.');
			const original = contentOf(from);
			const ignorable = part.localName === 'ignorable';
			const content = to ? contentOf(to) : sourceIsText || ignorable ? original : [];
			for (const piece of original) source.push(piece);
			for (const piece of content) target.push(piece);
			if (ignorable) continue;

			const translation = roughTextOf(content);
			const given = to && version.stateOf(version.segmented ? part : to);
			// Tools fill a new target with the source. Other text was typed without changing the state.
			if (given === 'new')
				states.add(
					translation && translation !== roughTextOf(original) ? 'review' : 'untranslated'
				);
			else states.add(given ?? (translation ? 'done' : 'untranslated'));
		}
		if (element.getAttribute('approved') === 'no' && !sourceIsText) states.add('review');
		const state =
			(['untranslated', 'stale', 'review'] as const).find((name) => states.has(name)) ?? 'done';

		const ofFile = this.toolAt(element);
		const tool = toolBehind(source, ofFile);
		const original = this.#originals?.get(key);
		const { read, print } = spellingOf(
			tool ?? toolBehind(target, ofFile),
			version,
			source,
			original
		);
		if (tool) unit.foreign = { source, print };

		const entry: Entry = {
			key,
			text: state === 'untranslated' ? '' : read(target),
			state,
			source: read(source),
			line: element.lineNumber
		};
		const textsOf = (field: NoteField): string[] =>
			notes[field].map((note) => note.textContent!).filter(Boolean);
		for (const field of ['description', 'context'] as const) {
			if (textsOf(field).length) entry[field] = textsOf(field).join('\n');
		}
		if (textsOf('references').length) entry.references = textsOf('references');
		if (textsOf('stamp').length) entry.stamp = textsOf('stamp')[0].trim();
		return entry;
	}
}
