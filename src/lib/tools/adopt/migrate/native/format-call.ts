import type { Obstacle } from '../note.js';
import {
	NOT_SPELLED,
	propertiesOf,
	unusualOptions,
	WOULD_LOSE,
	wouldLose,
	type Call,
	type Replacement
} from './call.js';

/** `$date(d, { format: 'long' })` as `format.date(d, 'long')`, and the same for times and numbers. */
export function formatCall(
	{ node, scope, source, messages }: Call,
	method: 'date' | 'time' | 'number'
): Replacement | Obstacle {
	const [value, given, ...rest] = node.arguments;
	const options = given ? propertiesOf(given) : new Map();
	if (!value || value.type === 'SpreadElement' || !options || rest.length) return NOT_SPELLED;
	if (options.has('locale')) {
		return unusualOptions(
			`format.${method} takes no locale. Use the \`format\` of \`await i18n.translator(locale)\``
		);
	}
	const same: Replacement = { name: 'format', method };

	if (!options.size) {
		// The stores' default is `short`, and the native one is Intl's.
		const style = method === 'number' ? '' : `, ${source.styled("'short'")}`;
		const span = { start: value.end, end: (given ?? value).end };
		if (wouldLose(source, { ...span, end: node.end - 1 }, [])) return WOULD_LOSE;
		return { ...same, edit: { ...span, print: () => style } };
	}

	const name = options.get('format')?.value;
	if (!name) {
		const namesTime = [...options.keys()].some((option) =>
			/^(hour|minute|second|\w+Style)$/.test(option)
		);
		return method !== 'time' || namesTime
			? same
			: unusualOptions(
					'its options name no part of a time, so the store prints a date and format.time would not. Add `hour` and `minute`'
				);
	}
	if (options.size > 1)
		return unusualOptions('the store ignores other options beside `format`. Remove them or it');
	const names = source.stringsOf(name, scope);
	if (!names?.every(Boolean)) {
		return unusualOptions(
			`its format is only known at run time. If there always is one, write format.${method}(value, name)`
		);
	}
	const unknown = names.find((each) => !messages.mayKnowFormat(method, each));
	if (unknown)
		return unusualOptions(
			`there is no ${method} format "${unknown}", so it throws. Add that to the formats of \`init\``
		);
	if (wouldLose(source, given, [name])) return WOULD_LOSE;
	return {
		...same,
		edit: {
			start: given.start,
			end: given.end,
			print: () => source.edits.printAt(name, given.start)
		}
	};
}
