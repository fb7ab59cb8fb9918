import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { compose, type Piece } from '../../../formats/icu/compose.js';

type Within = Parameters<typeof compose>[1];

/** With tags as text, as both svelte-i18n and Paraglide have them. Nothing if it is no ICU. */
function elementsOf(text: string): MessageFormatElement[] | undefined {
	try {
		return parse(text, { ignoreTag: true, captureLocation: true, shouldParseSkeletons: false });
	} catch {
		return undefined;
	}
}

function* flatten(
	elements: MessageFormatElement[],
	within?: Within
): Generator<[MessageFormatElement, Within]> {
	for (const element of elements) {
		yield [element, within];
		if (element.type !== TYPE.select && element.type !== TYPE.plural) continue;
		for (const { value } of Object.values(element.options))
			yield* flatten(value, element.type === TYPE.plural ? 'plural' : 'select');
	}
}

/** The arguments of a message, and whether each may be any text. A text that is no ICU has none. */
export function argumentsOf(text: string): Map<string, { isText: boolean }> {
	const found = new Map<string, { isText: boolean }>();
	for (const [element] of text.includes('{') ? flatten(elementsOf(text) ?? []) : []) {
		if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
		const mayBeText = element.type === TYPE.argument || element.type === TYPE.select;
		found.set(element.value, { isText: mayBeText && found.get(element.value)?.isText !== false });
	}
	return found;
}

/**
 * A message with each run of its text replaced, in the order of the source. A string that `change`
 * gives means what it spells, tags too. Nothing if the message is no ICU.
 */
export function mapText(text: string, change: (run: string) => Piece[]): string | undefined {
	const elements = elementsOf(text);
	if (!elements) return;
	const runs = [...flatten(elements)]
		.flatMap(([element, within]) =>
			element.type === TYPE.literal ? { value: element.value, ...element.location!, within } : []
		)
		.sort((a, b) => a.start.offset - b.start.offset);

	let result = '';
	let position = 0;
	for (const { value, start, end, within } of runs) {
		// A brace follows every run but the last, and an apostrophe before it must be doubled.
		const place = within ?? (end.offset < text.length ? 'select' : undefined);
		result += text.slice(position, start.offset) + compose(change(value), place, 'text');
		position = end.offset;
	}
	return result + text.slice(position);
}
