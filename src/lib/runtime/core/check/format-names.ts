import { namedFormats, type Formats } from '../format/named-formats.js';
import type { MessageFinding } from './finding.js';

export type FormatKind = 'number' | 'date' | 'time';

const SKELETONS = { number: '::currency/EUR', date: '::yMMMd', time: '::jmm' };

export function checkFormatName(kind: FormatKind, name: string, own?: Formats): MessageFinding[] {
	if (Object.hasOwn(own?.[kind] ?? {}, name)) return [];
	// The built-in `currency` is only a start: Intl refuses it without a currency.
	const isCurrency = kind === 'number' && name === 'currency';
	if (!isCurrency && Object.hasOwn(namedFormats[kind]!, name)) return [];

	const names = Object.keys({ ...namedFormats[kind], ...own?.[kind] });
	const known = names.filter((each) => each !== 'currency' || own?.number?.currency).join(', ');
	const message = isCurrency
		? `the format "currency" names no currency. Write ${SKELETONS.number}, or give it one in the \`formats\` option.`
		: `there is no ${kind} format "${name}". Use ${known} or a skeleton such as ${SKELETONS[kind]}, or add it to the \`formats\` option.`;
	return [{ code: 'unknown-format', severity: 'error', message }];
}
