/**
 * Throws unless all print the same lines: a faster library must not be doing another job.
 * @param {{ name: string, lines: string[] }[]} outputs
 */
export function assertSameText(what, [reference, ...others]) {
	if (!reference.lines.length) throw new Error(`${what}: ${reference.name} printed nothing.`);
	for (const { name, lines } of others) {
		for (let index = 0; index < Math.max(lines.length, reference.lines.length); index++) {
			if (lines[index] === reference.lines[index]) continue;
			const [got, expected] = [lines[index], reference.lines[index]].map((l) => JSON.stringify(l));
			throw new Error(`${what}: ${name} printed ${got} where ${reference.name} has ${expected}.`);
		}
	}
}

/** The markup of each paragraph in a document's HTML, without Svelte's comments. */
export const paragraphsOf = (html) =>
	Array.from(html.matchAll(/<p>(.*?)<\/p>/gs), ([, inner]) => inner.replace(/<!--.*?-->/g, ''));
