/** Double quotes mean the same in every shell, as long as they hold none of the signs below. */
function quote(word: string): string {
	if (/^[\p{L}\p{N}_.,:/@=+-]+$/u.test(word)) return word;
	// Advice is printed on one line, where only this kind of quote can hold a line break.
	if (word.includes('\n')) return `$'${word.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;
	return /[$`"\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/**
 * A command for a piece of advice, in backticks, that can be pasted as it stands.
 * @param words What follows `runeglot`: the command, its arguments, and then its options.
 */
export function commandLine(command: string, ...words: string[]): string {
	const firstOption = words.findIndex((word) => /^--[a-z]+$/.test(word));
	const operands = firstOption < 0 ? words : words.slice(0, firstOption);
	// A key such as `-10%` would be taken for an option.
	const ordered = operands.some((word) => word.startsWith('-'))
		? [...words.slice(operands.length), '--', ...operands]
		: words;
	return `\`runeglot ${[command, ...ordered].map(quote).join(' ')}\``;
}
