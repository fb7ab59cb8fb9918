import { configFile, I18N, sectionsOf, SECTION_SIZE } from './projects.js';

/** Shows a prop, so that `wrap` must follow each caller's text into it. */
const CARD = `<script>
	const { heading, children } = $props();
</script>

<section><h2>{heading}</h2>{@render children()}</section>
`;

const FORMS = [
	(text) => `<p>${text}</p>`,
	(text) => `<p>${text} {user.name}.</p>`,
	(text) => `<input placeholder="${text}" />`,
	(text) => `<p>${text} <a href="/more">and more</a> here.</p>`,
	(text) => `<Card heading="${text}"><hr /></Card>`
];

function componentOf([first, ...rest]) {
	return `<script>
	import Card from './Card.svelte';

	const { user } = $props();
	const tabs = [{ label: "${first}" }];
</script>

{#each tabs as tab}<button>{tab.label}</button>{/each}
${rest.map((text, index) => FORMS[index % FORMS.length](text)).join('\n')}
`;
}

export const TEXTS_PER_COMPONENT = 10;

/** An app that is set up, and has all its text still written in. */
export function unwrappedProject(count) {
	const components = sectionsOf(count * SECTION_SIZE, () => 'plain').map((messages) => {
		const texts = messages.slice(0, TEXTS_PER_COMPONENT).map(({ source }) => `See ${source}`);
		return [`src/lib/${messages[0].section}.svelte`, componentOf(texts)];
	});
	return {
		...configFile('json'),
		'package.json': { type: 'module', dependencies: { runeglot: '*', svelte: '*' } },
		'src/locales/en.json': {},
		'src/locales/de.json': {},
		'src/lib/i18n.ts': I18N,
		'src/lib/Card.svelte': CARD,
		...Object.fromEntries(components)
	};
}
