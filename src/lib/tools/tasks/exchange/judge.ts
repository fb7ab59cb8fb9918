import { checkMessage } from '../../../runtime/core/check/index.js';
import { finding, type Finding } from '../../catalog/finding.js';
import { withSeverities } from '../../project/options/severity.js';
import type { Store } from '../../project/store.js';
import { MAX_PASSES } from '../check/fix.js';
import { damageIn } from './damage.js';

/** A finding without its place. */
export type Fault = Pick<Finding, 'code' | 'severity' | 'message' | 'mended'>;

export interface Judgement {
	/** With the `fixed` faults mended. */
	text: string;
	faults: Fault[];
	fixed: Fault[];
}

/** What is wrong with a text that is to be imported. */
export function judge(
	store: Store,
	locale: string,
	key: string,
	given: string,
	mayFix: boolean
): Judgement {
	const { config, sourceLocale } = store;
	const original = store.source.get(key)?.text;
	const source = locale === sourceLocale ? undefined : original;
	if (locale !== sourceLocale && source === undefined) {
		const message = `${sourceLocale} has no such key. Correct it, or add it there first.`;
		return {
			text: given,
			faults: [{ ...finding('obsolete', message), severity: 'error' }],
			fixed: []
		};
	}
	const damage = damageIn(given, original ?? '', store.entries(locale).get(key)?.text);
	const damaged = withSeverities(
		config,
		damage ? [finding('damaged-text', damage)] : [],
		config.strict
	);

	const faultsIn = (text: string): Fault[] =>
		withSeverities(
			config,
			checkMessage(text, { locale, source, formats: config.formats }),
			config.strict
		).map(({ code, severity, message, mended }) => ({
			code,
			severity,
			message,
			...(mended && { mended })
		}));
	if (damaged.some(({ severity }) => severity === 'error'))
		return { text: given, faults: damaged, fixed: [] };

	let text = given;
	let faults = faultsIn(text);
	const fixed: Fault[] = [];
	for (let pass = 0; mayFix && pass < MAX_PASSES; pass++) {
		const mended = faults.find((fault) => fault.mended)?.mended;
		if (!mended) break;
		fixed.push(...faults.filter((fault) => fault.mended === mended));
		text = mended;
		faults = faultsIn(text);
	}
	return { text, faults: [...damaged, ...faults], fixed };
}
