import MagicString from 'magic-string';
import type { KeyUse } from './scanner.js';
import { isIdentifier } from './syntax/node.js';

/**
 * Respells keys where `code` uses them, and changes nothing else. A use without a `spelling` is
 * left as it is.
 * @param rename Gives the new key, or nothing to keep it. For a `prefix` use it is given the
 * prefix, such as `errors.`, and gives the new prefix.
 */
export function renameKeys(
	code: string,
	uses: KeyUse[],
	rename: (key: string) => string | undefined
): string {
	const edited = new MagicString(code);
	for (const { key, kind, spelling } of uses) {
		const renamed = spelling && rename(key);
		if (!spelling || renamed === undefined || renamed === key) continue;
		const { start, end, as } = spelling;
		const quote = code[start - 1];
		if (as === 'string') edited.update(start, end, inString(renamed, quote));
		else if (as === 'attribute') edited.update(start, end, inAttribute(renamed, quote));
		else
			edited.update(
				start,
				end,
				asProperties(kind === 'prefix' ? renamed.replace(/\.$/, '') : renamed)
			);
	}
	return edited.toString();
}

function inString(key: string, quote: string): string {
	const escaped = JSON.stringify(key).slice(1, -1).replaceAll('</', '<\\/');
	if (quote === '"') return escaped;
	return escaped.replace(/\\.|['`]|\$\{/g, (found) => {
		if (found === '\\"') return '"';
		return found === quote || (found === '${' && quote === '`') ? `\\${found}` : found;
	});
}

function inAttribute(key: string, quote: string): string {
	const special = /["']/.test(quote) ? new RegExp(`[&{}${quote}]`, 'g') : /[&{}"'\s=<>`/]/g;
	return key.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

const asProperties = (key: string): string =>
	key
		.split('.')
		.map((name) => (isIdentifier(name) ? `.${name}` : `['${inString(name, "'")}']`))
		.join('');
