import type { FormatContext } from '../../catalog/format.js';
import { choice, compose, PLURAL_CATEGORIES } from '../icu/compose.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { variantsOf } from '../icu/variants.js';
import { unsupported } from '../unsupported.js';
import { piecesOf, printRails } from './interpolation.js';

/** A text, or the texts of a plural by the names of its forms. */
export type RailsMessage = string | Map<string, string>;

/** rails-i18n also takes the keys `0` and `1`. */
export const FORMS = ['0', '1', ...PLURAL_CATEGORIES];

/** Rails takes `zero` for 0 in every language, even where that is no category. */
const zeroIsExact = (context: FormatContext): boolean =>
	pluralRulesOf(context).select(0) !== 'zero';

export function toIcu(message: RailsMessage, context: FormatContext): string | null {
	if (typeof message === 'string') return compose(piecesOf(message, false));
	const branches = new Map<string, string>();
	for (const form of FORMS.filter((name) => message.has(name))) {
		const isZero = form === 'zero' && zeroIsExact(context) && !message.has('0');
		const selector = isZero ? '=0' : form.replace(/^\d/, '=$&');
		branches.set(selector, compose(piecesOf(message.get(form)!, true), 'plural'));
	}
	if (!branches.size) return null;
	if (!branches.has('other')) branches.set('other', [...branches.values()].at(-1)!);
	return choice('count', 'plural', branches);
}

/** @param old The message until now, whose spellings are kept. */
export function fromIcu(
	text: string,
	context: FormatContext,
	old?: RailsMessage,
	source?: RailsMessage
): RailsMessage {
	const { selectors, variants } = variantsOf(text, context);
	const models = [old, source].flatMap((model) =>
		typeof model === 'object' ? [...model.values()] : (model ?? [])
	);
	if (!selectors.length) return printRails(variants[0].nodes, false, models);

	const [{ id, name, kind, offset }] = selectors;
	if (selectors.length > 1 || name !== 'count' || kind !== 'plural' || offset) {
		throw unsupported(
			'Rails has only a plural on {count}, and no select. Use that, or give each case a key of its own.'
		);
	}
	const forms = new Map(
		variants.map(({ path, nodes }) => [path.get(id)!, printRails(nodes, true, models)])
	);
	const odd = [...forms.keys()].find((form) => !FORMS.includes(form));
	if (odd) throw unsupported(`Rails has no plural form for ${odd}. Use =0, =1 and the categories.`);

	// Plain Rails knows no `0` or `1`, so a category stands in where it takes the same counts.
	const hasOwn = (form: string): boolean => typeof old === 'object' && old.has(form);
	const rules = pluralRulesOf(context);
	const isOnlyOne =
		rules.select(1) === 'one' && [0, 21, 101].every((count) => rules.select(count) !== 'one');
	const names: Record<string, string> = {
		0: zeroIsExact(context) && !hasOwn('0') && !forms.has('zero') ? 'zero' : '0',
		1: isOnlyOne && !hasOwn('1') && !forms.has('one') ? 'one' : '1'
	};
	return new Map(Array.from(forms, ([form, printed]) => [names[form] ?? form, printed]));
}
