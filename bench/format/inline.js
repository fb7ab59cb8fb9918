import { icuOf, wordingOf } from '../catalog/messages.js';

/** The call that has a message's English text in it. A template has no number or date format. */
export function inlineCall(message) {
	const { before, after, word, branches } = wordingOf(message, 'en');
	const cases = (prefix) => branches.map(([name, text]) => `${name}: '${prefix}${text}'`).join();
	const middle = {
		plain: () => '',
		one: () => '${name}',
		two: () => `\${name} ${word} \${place}`,
		select: () => `\${select(gender, { ${cases('')} })}`,
		plural: () => `\${plural(count, { ${cases('# ')} })}`,
		tag: () => `<b>${word}</b>`
	}[message.kind]?.();
	if (middle === undefined) return;
	const text = `\`${before}${middle}${after}\``;
	return message.kind === 'tag' ? `t(msg${text}, { b })` : `t${text}`;
}

/** Such a message has its source text as its key. */
export const inlineCatalog = (messages, locale) =>
	Object.fromEntries(
		messages.filter(inlineCall).map((message) => [message.source, icuOf(message, locale)])
	);
