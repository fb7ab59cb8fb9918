/** Double quotes mean the same in every shell, as long as they hold none of the signs below. */
function quote(word: string): string {
	if (/^[\p{L}\p{N}_.,:/@=+-]+$/u.test(word)) return word;
	return /[$`"\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** A command for a piece of advice, in backticks, that can be pasted as it stands. */
export const commandLine = (...words: string[]): string =>
	`\`runeglot ${words.map(quote).join(' ')}\``;
