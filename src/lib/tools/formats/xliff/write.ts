import type { Element } from '@xmldom/xmldom';
import { tagOf } from '../../../runtime/core/locale/tag.js';
import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, WrittenEntry } from '../../catalog/format.js';
import { occupied } from '../occupied.js';
import { isSameLocale } from '../same-locale.js';
import { NOTE_FIELDS, XliffDocument, type Unit } from './document.js';
import { XmlEditor } from './editor.js';
import {
	impliesState,
	indented,
	noteLines,
	segmentLines,
	targetElement,
	textElement,
	unitLines
} from './print.js';
import type { Version } from './version.js';
import { childrenOf } from './xml.js';

/** @param preferred The version of a new file. One that exists keeps its own. */
export function writeXliff(
	preferred: Version,
	entries: WrittenEntry[],
	context: FormatContext,
	previous?: string
): string {
	const { sourceLocale, locale = sourceLocale } = context;
	const text = previous ?? preferred.skeleton(tagOf(sourceLocale), tagOf(locale)).join('\n') + '\n';
	const { xml, version, units } = new XliffDocument(text, context);
	const editor = new XmlEditor(xml);
	const byKey = new Map(units.toReversed().map((unit) => [unit.key, unit]));
	const wanted = new Set(entries.map(({ key }) => key));
	const ids = new Set(units.map(({ element }) => element.getAttribute('id')));
	const renamed = new Set<Unit>();
	const added: string[] = [];
	let serial = 0;

	for (const entry of entries) {
		const { key, renamedFrom } = entry;
		let unit = byKey.get(key);
		if (!unit && renamedFrom !== undefined && !wanted.has(renamedFrom)) {
			unit = byKey.get(renamedFrom);
			if (!unit?.entry || renamed.has(unit)) unit = undefined;
			else {
				renamed.add(unit);
				editor.setAttributes(unit.element, { [version.key]: key });
			}
		}
		if (unit?.entry) revise(unit, entry, version, editor);
		else if (!unit) {
			let id = /^[\w.-]+$/.test(key) ? key : '';
			while (!id || ids.has(id)) id = `u${++serial}`;
			ids.add(id);
			const source = entry.source ?? (isSameLocale(locale, sourceLocale) ? entry.text : key);
			added.push(...unitLines({ ...entry, source }, id, version, editor.step));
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

function bodyOf(root: Element, { segmented }: Version): Element {
	const [file] = childrenOf(root, 'file');
	const body = segmented ? file : childrenOf(file, 'body')[0];
	if (body) return body;
	const message = 'The file has no place for units. Delete it, so that it is written anew.';
	throw new FileError('file-syntax', message, { line: root.lineNumber });
}

function revise(unit: Unit, entry: Entry, version: Version, editor: XmlEditor): void {
	const { element, parts, notes } = unit;
	const read = unit.entry!;
	const source = entry.source ?? read.source!;
	const changed = entry.text !== read.text || entry.state !== read.state;
	const [[from], [to]] = [childrenOf(parts[0], 'source'), childrenOf(parts[0], 'target')];

	if (parts.length > 1) {
		// A new text cannot be split along the old sentences.
		if (changed || source !== read.source) {
			editor.replace(parts, segmentLines({ ...entry, source }, version, editor.step));
		}
	} else {
		if (source !== read.source)
			editor.replace([from], [textElement(editor.startTagOf(from), source, version)]);
		if (changed) {
			const lines =
				entry.state === 'untranslated'
					? []
					: [targetElement(entry, version, to && editor.startTagOf(to))];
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
