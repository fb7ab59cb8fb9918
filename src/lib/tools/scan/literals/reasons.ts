import type { Outsider } from './app-files.js';
import type { Left } from './literal.js';

/** Why a text is left as it is. Each ends a sentence that starts with the text, and names the fix. */
export const REASONS = {
	legacy:
		'is in a legacy component, where t would not follow a change of language. Run `npx sv migrate svelte-5` first',
	slot: 'has markup in it, which needs {@render}, and Svelte allows none beside <slot>. Replace the slots with snippets first',
	transition:
		'has an element with a transition, which would not play inside a snippet. Make it |global, or move it out of the sentence',
	siblings:
		'has elements that a + or ~ selector may match, which Svelte cannot see through snippets. Give them classes of their own',
	option: 'is also the value of its <option>. Give the option a value',
	submitted: 'is also the value that its form sends. Use a <button> with a value',
	glued: 'has a word that is put together at run time. Write each whole word, or use select(…)',
	quoted:
		'is in a file that is imported with ?raw, where its source may be a sample or run by itself. Wrap it by hand, or add i18n-ignore-file',
	commented: 'has a comment between its parts. Move the comment',
	compared:
		'is shown, but the code also depends on its spelling. Keep a value apart from its label',
	typed: 'is shown, but a type names it too. Keep a value apart from its label',
	key: 'is the key of an each block, which would fail on two texts with one translation. Key the block by an id',
	shownInLegacy:
		'is shown by a legacy component, where t would not follow a change of language. Run `npx sv migrate svelte-5` first',
	html: 'reaches {@html}, where a translation could inject markup. Use <T>',
	passed: 'is shown, but also passed to code that may depend on it. Wrap it by hand if it does not',
	token: 'is shown, but looks like a value. Wrap it by hand if it is text',
	unseen:
		'looks like text, but where it is shown cannot be seen from here. Wrap it by hand if it is',
	once: 'is read only once, so t would keep the first language. Use $derived, or msg and then t where it is shown'
};

export const SET_UP_TESTS = 'Add runeglot() to the plugins of the Vitest config';

export const describeOutsider = ({ file, isUnitTest }: Outsider): string =>
	isUnitTest
		? `is in code that ${file} runs without the plugin. ${SET_UP_TESTS}, then run wrap again`
		: `is in code that ${file} runs, where t may have no catalog. Use msg, and t where it is shown`;

export const describeLeft = ({ text, reason }: Left): string => `"${text}" ${reason}.`;
