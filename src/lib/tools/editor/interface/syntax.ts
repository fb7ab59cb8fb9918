export interface Run {
	text: string;
	isSyntax: boolean;
	/** Whether it is a whole argument or tag, which reads left to right in any language. */
	isWhole: boolean;
}

const WHOLE = String.raw`\{\s*[\p{L}\p{N}_]+\s*(?:,\s*(?:number|date|time)[^{}]*)?\}|<\/?[\w-]+\/?>`;
const CHOICE = String.raw`\{\s*[\p{L}\p{N}_]+\s*,\s*(?:plural|selectordinal|select)\s*,[^{}]*\{`;
const NEXT_BRANCH = String.raw`\}\s*=?[\w-]+\s*\{`;
const SYNTAX = new RegExp(`(${CHOICE}|${WHOLE}|${NEXT_BRANCH}|\\}\\s*\\})`, 'u');
const IS_WHOLE = new RegExp(`^(?:${WHOLE})$`, 'u');

/** ICU text cut into words and syntax, for colour only: it also takes text that does not parse. */
export const runsOf = (text: string): Run[] =>
	text
		.split(SYNTAX)
		.map((run, index) => ({ text: run, isSyntax: index % 2 === 1, isWhole: IS_WHOLE.test(run) }));
