const ENTITIES: Record<string, string> = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
	'"': '&quot;',
	"'": '&apos;'
};

/** Makes text safe in an element or a quoted attribute, of HTML or XML. */
export const escapeMarkup = (text: string): string =>
	text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
