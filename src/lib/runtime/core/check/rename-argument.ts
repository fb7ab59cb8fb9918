import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

/** Renames an argument in valid ICU text, and leaves every other character as it is. */
export function renameArgument(text: string, from: string, to: string): string {
	const starts: number[] = [];
	const visit = (elements: MessageFormatElement[]): void => {
		for (const element of elements) {
			if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
			if (element.value === from) starts.push(text.indexOf(from, element.location!.start.offset));
			if ('options' in element) {
				for (const branch of Object.values(element.options)) visit(branch.value);
			}
		}
	};
	visit(parse(text, { ignoreTag: true, captureLocation: true, shouldParseSkeletons: false }));
	// From the end, so that each edit leaves the places of the others as they are.
	return starts
		.sort((a, b) => b - a)
		.reduce((rest, start) => rest.slice(0, start) + to + rest.slice(start + from.length), text);
}
