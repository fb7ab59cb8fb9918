import { placeholdersIn, split, type Part } from '../../gettext/placeholders.js';
import { argument, compose } from '../../icu/compose.js';
import { nodesOf } from '../../icu/nodes.js';
import { printVariant, type ArgumentNode } from '../../icu/print.js';
import { spansOf } from '../../icu/spans.js';
import { unsupported } from '../../unsupported.js';
import { printText, roughTextOf, textOf, type Content } from '../content.js';
import type { Version } from '../version.js';
import type { Spelling } from './spelling.js';

/** A text that is given no values is shown as it is, as `50%off` is. */
const FORMATTED = /%%|%(\d+\$)?(#?@|\(|\+?\d*(\.\d+)?(ll?|z)?[diuf](?![a-z]{3})|s(?![a-z]))/;

/** For a translation whose source has no value: `50 %ige` is a German word. */
const SURELY_FORMATTED = /%%|%(\d+\$)?(#?@|(ll?)?d\b)/;

const signsFor = (source: Content): RegExp =>
	source.length && !FORMATTED.test(roughTextOf(source)) ? SURELY_FORMATTED : FORMATTED;

function partsOf(text: string, source: Content): Part[] {
	if (!signsFor(source).test(text)) return [text];
	// The name in `%1$(count)lld` only explains the value.
	return split(text.replace(/(%\d+\$)\(\w+\)/g, '$1'), 'printf');
}

/** Apple's format strings: `%@`, `%lld` and `%2$@` are `{0}`, `{1}` and so on, by position. */
export const xcodeSpelling = (source: Content, version: Version): Spelling => ({
	read(content) {
		const text = textOf(content, source);
		const parts = partsOf(text, source);
		const [substitution] = /%(\d+\$)?#@\w+@|%arg\b/.exec(text) ?? [];
		if (substitution) {
			throw unsupported(
				`${substitution} is part of a plural that Xcode spreads over several units. Write it as one ICU plural, in another catalog.`
			);
		}
		const foreign = placeholdersIn(parts).find((each) => each.foreign);
		if (!foreign) return compose(parts);
		throw unsupported(
			`${foreign.source} has no equal in ICU. Format the value in code, and write %@.`
		);
	},

	print(text) {
		const spans = spansOf(text);
		if (!spans) throw unsupported('The text is not valid ICU. Correct it.');
		if (spans.some(({ kind }) => kind === 'choice')) {
			throw unsupported(
				"A unit of Xcode's has no plural or select. Give each form a key of its own."
			);
		}
		const nodes = nodesOf(text)!;
		const values = spans.filter(({ kind }) => kind === 'value');
		const models = placeholdersIn(partsOf(textOf(source, source), source));
		const spell = (node: ArgumentNode): string => {
			const [name, format] = node;
			const same = models.find(
				({ icu }) => JSON.stringify(nodesOf(icu)![0]) === JSON.stringify(node)
			);
			if (!same && (format || !/^\d+$/.test(name))) {
				throw unsupported(
					`Xcode has no equal for ${argument(name).icu} as it is written. Use the source's placeholders, or number them from {0}.`
				);
			}
			const conversion = same?.source.replace(/^%(\d+\$)?/, '') ?? '@';
			if (same?.named) return same.source;
			return values.length === 1 && name === '0' ? `%${conversion}` : `%${+name + 1}$${conversion}`;
		};
		const bare = printVariant(nodes, { text: (run) => run, argument: spell });
		const escaped = (): string =>
			printVariant(nodes, { text: (run) => run.replaceAll('%', '%%'), argument: spell });
		return printText(signsFor(source).test(bare) ? escaped() : bare, version);
	}
});
