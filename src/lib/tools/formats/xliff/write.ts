import { tagOf } from '../../../runtime/core/locale/tag.js';
import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, WrittenEntry } from '../../catalog/format.js';
import { occupied } from '../occupied.js';
import { isSameLocale } from '../same-locale.js';
import { codesIn, contentOf } from './content.js';
import { NOTE_FIELDS, XliffDocument, type Originals, type Unit } from './document.js';
import { XmlEditor } from './editor.js';
import type { Element } from './node.js';
import {
	impliesState,
	indented,
	noteLines,
	segmentLines,
	targetElement,
	textElement,
	unitLines
} from './print.js';
import { spellingOf, toolBehind } from './spelling/choose.js';
import { protecting } from './spelling/protect.js';
import type { Print } from './spelling/spelling.js';
import type { Version } from './version.js';
import { childrenOf } from './xml.js';

/** @param preferred The version of a new file. One that exists keeps its own. */
export function writeXliff(
	preferred: Version,
	entries: WrittenEntry[],
	context: FormatContext,
	previous?: string,
	originals?: Originals
): string {
	const { sourceLocale, locale = sourceLocale } = context;
	const text = previous ?? preferred.skeleton(tagOf(sourceLocale), tagOf(locale)).join('\n') + '\n';
	const document = new XliffDocument(text, context, originals);
	const { xml, version, units } = document;
	const editor = new XmlEditor(xml);
	const byKey = new Map(units.toReversed().map((unit) => [unit.key, unit]));
	const wanted = new Set(entries.map(({ key }) => key));
	const ids = new Set(units.map(({ element }) => element.getAttribute('id')));
	const renamed = new Set<Unit>();
	const added: string[] = [];
	const last = units.at(-1)?.element ?? childrenOf(xml.root, 'file')[0];
	const tool = toolBehind([], last && document.toolAt(last));
	let serial = 0;

	for (const entry of entries) {
		const { key, renamedFrom } = entry;
		let unit = byKey.get(key);
		if (!unit && renamedFrom !== undefined && !wanted.has(renamedFrom)) {
			unit = byKey.get(renamedFrom);
			if (!unit?.entry || renamed.has(unit)) unit = undefined;
			else renamed.add(unit);
		}
		if (unit?.entry) withKey(key, () => revise(unit, entry, document, editor));
		else if (!unit) {
			let id = /^[\w.-]+$/.test(key) ? key : '';
			while (!id || ids.has(id)) id = `u${++serial}`;
			ids.add(id);
			const source = entry.source ?? (isSameLocale(locale, sourceLocale) ? entry.text : key);
			const print = context.export
				? protecting(source, version)
				: spellingOf(tool, version, [], originals?.get(key)).print;
			added.push(
				...withKey(key, () => unitLines({ ...entry, source }, id, version, print, editor.step))
			);
		} else if (entry.state !== 'untranslated') throw occupied(key, unit.element.lineNumber!);
	}

	for (const unit of units) {
		const known = byKey.get(unit.key)!.entry;
		if (known && !wanted.has(unit.key) && !renamed.has(unit)) editor.replace([unit.element], []);
	}
	if (units.length) editor.insertAfter(units.at(-1)!.element, added);
	else if (added.length) editor.prepend(bodyOf(xml.root, version), added);
	return editor.toString();
}

function withKey<Result>(key: string, write: () => Result): Result {
	try {
		return write();
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
		throw new FileError(error.code, error.message, { key });
	}
}

function bodyOf(root: Element, { segmented }: Version): Element {
	const [file] = childrenOf(root, 'file');
	const body = segmented ? file : childrenOf(file, 'body')[0];
	if (body) return body;
	const message = 'The file has no place for units. Delete it, so that it is written anew.';
	throw new FileError('file-syntax', message, { line: root.lineNumber });
}

/** A source with the codes of an export needs them in its target, since tools compare the two. */
function icuPrint({ parts }: Unit, source: string, { xml, version }: XliffDocument): Print {
	const [element] = childrenOf(parts[0], 'source');
	if (codesIn(contentOf(element)).length) {
		const print = protecting(source, version);
		if (xml.text.startsWith(`${print(source)}</`, xml.spanOf(element).inner)) return print;
	}
	return spellingOf(undefined, version, []).print;
}

function revise(unit: Unit, entry: Entry, document: XliffDocument, editor: XmlEditor): void {
	const { version } = document;
	const { element, parts, notes, foreign } = unit;
	const read = unit.entry!;
	const attributes: Record<string, string> =
		entry.key === unit.key ? {} : { [version.key]: entry.key };
	const source = entry.source ?? read.source!;
	// Where only its source told how a unit is spelled, a new source makes it ICU, and its target too.
	const isRespelled =
		!!foreign && source !== read.source && !toolBehind([], document.toolAt(element));
	const print = foreign && !isRespelled ? foreign.print : icuPrint(unit, source, document);
	const changed = entry.text !== read.text || entry.state !== read.state || isRespelled;
	if (changed && element.hasAttribute('approved')) {
		attributes.approved = entry.state === 'done' ? 'yes' : 'no';
	}
	if (Object.keys(attributes).length) editor.setAttributes(element, attributes);
	const [[from], [to]] = [childrenOf(parts[0], 'source'), childrenOf(parts[0], 'target')];

	if (parts.length > 1) {
		// A new text cannot be split along the old sentences.
		if (changed || source !== read.source) {
			editor.replace(parts, segmentLines({ ...entry, source }, version, print, editor.step));
		}
	} else {
		if (source !== read.source)
			editor.replace([from], [textElement(editor.startTagOf(from), source, print)]);
		if (changed) {
			const lines =
				entry.state === 'untranslated'
					? []
					: [targetElement(entry, version, print, to && editor.startTagOf(to))];
			if (to) editor.replace([to], lines);
			else editor.insertAfter(childrenOf(parts[0], 'seg-source')[0] ?? from, lines);
			if (version.segmented && !(to && impliesState(editor.startTagOf(parts[0]), entry))) {
				editor.setAttributes(parts[0], version.attributes[entry.state]);
			}
		}
	}

	const added: string[] = [];
	const emptied = NOTE_FIELDS.every((field) => !noteLines(entry, field, version).length);
	const [wrapper] = childrenOf(element, 'notes');
	const edits = NOTE_FIELDS.filter((field) => `${entry[field] ?? ''}` !== `${read[field] ?? ''}`);
	// XLIFF 2.0 allows no empty <notes>.
	if (wrapper && emptied && edits.length) return editor.replace([wrapper], []);
	for (const field of edits) {
		const lines = noteLines(entry, field, version);
		if (notes[field].length) editor.replace(notes[field], lines);
		else added.push(...lines);
	}
	if (!added.length) return;
	if (!version.segmented)
		editor.insertAfter(to ?? childrenOf(element, 'seg-source')[0] ?? from, added);
	else if (wrapper) editor.prepend(wrapper, added);
	else editor.prepend(element, ['<notes>', ...indented(added, editor.step), '</notes>']);
}
