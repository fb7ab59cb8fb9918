import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { nodesOf } from './nodes.js';

/** A stretch of ICU text, as it is typed. */
export interface Span {
	/** `choice` is what a plural or a select has around its branches. */
	kind: 'text' | 'value' | 'choice';
	source: string;
	/** Whether it stands in a plural, where `#` is the count. */
	inPlural: boolean;
}

/** ICU text in stretches that give it again when joined, or undefined if it is not ICU. */
export function spansOf(text: string): Span[] | undefined {
	if (!nodesOf(text)) return;
	const spans: Span[] = [];
	let end = 0;
	const add = (kind: Span['kind'], until: number, inPlural: boolean): void => {
		if (until > end) spans.push({ kind, source: text.slice(end, until), inPlural });
		end = until;
	};
	const visit = (elements: MessageFormatElement[], inPlural: boolean): void => {
		for (const element of elements) {
			const location = element.location!;
			if ('options' in element) {
				// An object puts the branches that are named by a number first.
				const branches = Object.values(element.options).sort(
					(a, b) => a.location!.start.offset - b.location!.start.offset
				);
				for (const { value } of branches) visit(value, element.type === TYPE.plural);
			} else {
				add('choice', location.start.offset, inPlural);
				add(element.type === TYPE.literal ? 'text' : 'value', location.end.offset, inPlural);
			}
		}
	};
	visit(
		parse(text, { ignoreTag: true, captureLocation: true, shouldParseSkeletons: false }),
		false
	);
	add('choice', text.length, false);
	return spans;
}
