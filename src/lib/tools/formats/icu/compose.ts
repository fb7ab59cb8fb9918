/** Text that means what it spells, or ICU source. */
export type Piece = string | { icu: string };

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export const argument = (name: string, format?: string): { icu: string } => ({
	icu: format ? `{${name}, ${format}}` : `{${name}}`
});

/** ICU allows neither dots nor hyphens in a name. */
export const argumentName = (name: string): string => name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '_');

/** The `<` that starts a tag. */
const TAG_START = String.raw`<(?=/?[a-zA-Z\d][-.\p{L}\p{N}_]*\s*/?>)`;

/** A run of syntax is quoted as one, since two quotes side by side would read as an apostrophe. */
function toQuote(pound: string, tag: string): RegExp {
	const sign = `[{}${pound}]${tag}`;
	return new RegExp(`(?:${sign})(?:${sign}|')*|'+(?=[{}<>${pound}]|$)|''+`, 'gu');
}

const TO_QUOTE = {
	tags: { outside: toQuote('', ''), inPlural: toQuote('#', '') },
	text: { outside: toQuote('', `|${TAG_START}`), inPlural: toQuote('#', `|${TAG_START}`) }
};

/**
 * The ICU text of pieces, which may be a whole message or a branch of the given kind.
 * @param angles Whether `<b>` in a text is a tag, or means what it spells too.
 */
export function compose(
	pieces: Piece[],
	within?: 'plural' | 'select',
	angles: 'tags' | 'text' = 'tags'
): string {
	const pattern = TO_QUOTE[angles][within === 'plural' ? 'inPlural' : 'outside'];
	const escape = (text: string): string =>
		text.replace(pattern, (run) => {
			const doubled = run.replaceAll("'", "''");
			return run[0] === "'" ? doubled : `'${doubled}'`;
		});

	let result = '';
	let text = '';
	for (const piece of pieces) {
		if (typeof piece === 'string') text += piece;
		else {
			result += escape(text) + piece.icu;
			text = '';
		}
	}
	// Nothing follows a message's last apostrophe, so it can stay as it was typed.
	const plainEnd = !within && /[^{}']'$/.test(text.slice(-2));
	return result + (plainEnd ? escape(text.slice(0, -1)) + "'" : escape(text));
}

/** A plural or a select, from branches that are ICU text. */
export const choice = (
	name: string,
	kind: 'plural' | 'selectordinal' | 'select',
	branches: Iterable<[selector: string, text: string]>,
	offset = 0
): string =>
	`{${name}, ${kind}, ${offset ? `offset:${offset} ` : ''}${Array.from(branches, ([selector, text]) => `${selector} {${text}}`).join(' ')}}`;
