import { DOMParser, onErrorStopParsing, type Element, type Node } from '@xmldom/xmldom';
import { compose, type Piece as Written } from '../../formats/icu/compose.js';
import { slotsOf } from './markup.js';
import type { Tag, Value } from './pieces.js';
import type { Sentence } from './sentences.js';

/** Why a sentence cannot be made a message again. */
export class RestoreError extends Error {}

const NUMBER = /\p{Nd}+(?:[.,'’\s\u066b\u066c]\p{Nd}+)*/gu;

/** The ICU text of a translated sentence, with its arguments and tags put back. */
export function restore(xml: string, sentence: Sentence): string {
	const slots = slotsOf(sentence);
	const found = new Set<Value | Tag>();
	const { parent } = sentence;
	const icuOf = ({ icu, name, of }: Value): Written => ({
		icu: of && of !== parent?.id ? `{${name}, number}` : icu
	});

	const read = (node: Node): Written[] => {
		if (node.nodeType !== node.ELEMENT_NODE) return [node.nodeValue ?? ''];
		const slot = slots[parseInt((node as Element).getAttribute('id') ?? '')];
		if (!slot) throw new RestoreError(`DeepL added a <${node.nodeName}> of its own.`);
		const content = [...node.childNodes].flatMap(read);
		if (slot.kind === 'tag') {
			found.add(slot);
			return slot.content.length
				? [{ icu: `<${slot.name}>` }, ...content, { icu: `</${slot.name}>` }]
				: [{ icu: `<${slot.name}/>` }, ...content];
		}
		if (slot.sample === undefined) {
			found.add(slot);
			return [icuOf(slot)];
		}
		// The element may have drawn in the words beside the number.
		const filled = replaceNumber(content, icuOf(slot), () => true) ?? replaceSample(content, slot);
		if (filled) found.add(slot);
		return filled ?? content;
	};
	const replaceSample = (pieces: Written[], slot: Value): Written[] | undefined =>
		replaceNumber(pieces, icuOf(slot), (number) => digitsOf(number) === digitsOf(`${slot.sample}`));

	let pieces = [...parseXml(xml).childNodes].flatMap(read);
	for (const slot of slots.filter((each) => !found.has(each))) {
		if (slot.kind === 'tag' && slot.name === 'br') continue;
		// Or it may have slipped off its number.
		const isCount = slot.kind === 'value' && slot.sample !== undefined;
		const mended = isCount ? replaceSample(pieces, slot) : undefined;
		if (mended) pieces = mended;
		else if (slot.kind === 'tag') throw new RestoreError(`DeepL left out <${slot.name}>.`);
		else if (!slot.isOnly) throw new RestoreError(`DeepL left out {${slot.name}}.`);
	}
	const branch = parent && (parent.kind === 'select' ? 'select' : 'plural');
	return compose(pieces, branch, 'text');
}

function parseXml(xml: string): Element {
	try {
		return new DOMParser({
			onError: onErrorStopParsing,
			normalizeLineEndings: (text) => text
		}).parseFromString(`<sentence>${xml}</sentence>`, 'text/xml').documentElement!;
	} catch {
		throw new RestoreError('DeepL answered with broken markup.');
	}
}

const digitsOf = (number: string): string => number.replace(/\P{Nd}/gu, '');

/** Puts `value` in place of the one number that passes the test, unless there are more or none. */
function replaceNumber(
	pieces: Written[],
	value: Written,
	test: (number: string) => boolean
): Written[] | undefined {
	const matches = pieces.flatMap((piece, at) =>
		typeof piece === 'string' ? [...piece.matchAll(NUMBER)].map((match) => ({ match, at })) : []
	);
	const [only, another] = matches.filter(({ match }) => test(match[0]));
	if (!only || another) return;
	const { 0: number, index, input } = only.match;
	return pieces.toSpliced(
		only.at,
		1,
		input.slice(0, index),
		value,
		input.slice(index + number.length)
	);
}
