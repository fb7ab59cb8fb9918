import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { readTree } from '../tree/read.js';
import { messagesIn, writeYaml, yamlSyntax } from './document.js';
import { suspectRails } from './suspect.js';

export function read(text: string, context: FormatContext): ReadResult {
	const root = messagesIn(text, context);
	const { entries, problems } = readTree(root);
	return {
		entries,
		problems: [...problems, ...suspectRails(entries)],
		...(root.name && { locale: root.name })
	};
}

export const write = (entries: WrittenEntry[], context: FormatContext, previous = ''): string =>
	writeYaml(yamlSyntax(context), entries, previous);
