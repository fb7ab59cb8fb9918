import { isDeepStrictEqual } from 'node:util';
import { NUMBER, type MessageNode } from '../../../runtime/core/message/message.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';
import { placeholdersIn, split } from '../gettext/placeholders.js';
import { argument, type Piece } from '../icu/compose.js';
import { printVariant, type ArgumentNode } from '../icu/print.js';
import { unsupported } from '../unsupported.js';

const SYNTAX = /(%%|%\{\w+\}|%<\w+>[-+#0-9. ]*[a-zA-Z])/;

/** Rails looks at `%%` only in a text that is given values. */
const interpolates = (text: string): boolean => /%\{\w+\}|%<\w+>/.test(text);

export function piecesOf(text: string, isPlural: boolean): Piece[] {
	if (!isPlural && !interpolates(text)) return [text];
	return text.split(SYNTAX).map((part, index) => {
		if (index % 2 === 0) return part;
		return part === '%%' ? '%' : placeholderOf(part);
	});
}

function placeholderOf(source: string): { icu: string } {
	if (source[1] === '{') return argument(source.slice(2, -1));
	const [placeholder] = placeholdersIn(split(source.replace(/<(\w+)>/, '($1)'), 'printf'));
	if (placeholder && !placeholder.foreign) return placeholder;
	throw unsupported(`${source} has no equal in ICU. Format the value in code, and write %{name}.`);
}

/** @param models Texts whose spelling of a formatted number, such as `%<price>.2f`, is taken over. */
export function printRails(nodes: MessageNode[], isPlural: boolean, models: string[]): string {
	const spell = (node: ArgumentNode): string => {
		const [name, kind, style] = node;
		// Rails has nothing for `#` but the number as it is.
		if (/^\w+$/.test(name) && (!kind || (kind === NUMBER && !style))) return `%{${name}}`;
		const known = models
			.flatMap((text) => text.split(SYNTAX).filter((part) => part.startsWith('%<')))
			.find((source) => isDeepStrictEqual(parseMessage(placeholderOf(source).icu)[0], node));
		if (known) return known;
		throw unsupported(
			`Rails has no equal for {${name}} as it is written. Format the value in code, and name it with A to Z, digits and _.`
		);
	};
	const print = (pattern: RegExp): string =>
		printVariant(nodes, { text: (text) => text.replace(pattern, '%%'), argument: spell });
	const bare = printVariant(nodes, { text: (text) => text, argument: spell });
	return isPlural || interpolates(bare) ? print(/%(?=[%{<]|$)/g) : bare;
}
