// Writes messages into Svelte markup, as each library's users would. A message's values are
// variables of the component, named after its arguments.
import { ARGUMENTS, flatKey, wordingOf } from './messages.js';

export const VALUES = { name: 'Ada', place: 'Lima', count: 3 };

/** The script that gives a component the values, as something that may change. */
export const VALUE_PROPS = `let { ${Object.entries(VALUES).map(
	([name, value]) => `${name} = ${JSON.stringify(value)}`
)}, children } = $props();`;

function valuesOf({ kind }) {
	return kind === 'plain' || kind === 'tag' ? '' : `{ ${ARGUMENTS[kind].join(', ')} }`;
}

export function runeglotMarkup(message) {
	const values = valuesOf(message);
	if (message.kind === 'tag') return `{@render t.rich('${message.key}')}`;
	return `{t('${message.key}'${values && `, ${values}`})}`;
}

/** In these libraries a tag is text, which the page must take as HTML. */
const asHtml = ({ kind }, call) => (kind === 'tag' ? `{@html ${call}}` : `{${call}}`);

export function svelteI18nMarkup(message) {
	const values = valuesOf(message);
	return asHtml(message, `$_('${message.key}'${values && `, { values: ${values} }`})`);
}

export const paraglideMarkup = (message) =>
	asHtml(message, `m.${flatKey(message)}(${valuesOf(message)})`);

/** Intlayer's content is a string, or a function of the values, which a count may first choose. */
export function intlayerMarkup(message) {
	const values = valuesOf(message);
	const choice = message.kind === 'plural' ? '(count)' : '';
	return asHtml(message, `content.${message.name}${choice}${values && `(${values})`}`);
}

/** The text itself, in a language that has two plural forms. */
export function writtenMarkup(message, locale) {
	const { before, after, word, branches } = wordingOf(message, locale);
	const middle = {
		plain: () => '',
		one: () => '{name}',
		two: () => `{name} ${word} {place}`,
		plural: () => `{count} {count === 1 ? '${branches[0][1]}' : '${branches[1][1]}'}`,
		tag: () => `<b>${word}</b>`
	}[message.kind]();
	return before + middle + after;
}

export const paragraphs = (messages, markup) =>
	messages.map((message) => `<p>${markup(message)}</p>`).join('\n');
