import { shapeOfSource } from '../../../runtime/core/check/check-message.js';
import { everydayCounts, pluralForms } from '../../../runtime/core/check/plural-forms.js';

const SAMPLES = 3;

const KINDS = [
	{ kind: 'plural', type: 'cardinal', label: 'Plural' },
	{ kind: 'selectordinal', type: 'ordinal', label: 'Ordinal' }
] as const;

/** Tells a translator which forms their language needs, since the source shows only its own. */
export function pluralNotes(source: string, locale: string): string[] {
	const kinds = shapeOfSource(source)?.arguments.flatMap(({ kinds }) => kinds) ?? [];
	return KINDS.filter(({ kind }) => kinds.includes(kind)).flatMap(({ type, label }) => {
		const counts = everydayCounts(locale, type);
		if (!counts) return [];
		const forms = pluralForms(locale, type).map(({ category, sample }) => {
			const samples = counts.get(category)?.slice(0, SAMPLES) ?? [sample];
			return `${category} (${samples.join(', ')})`;
		});
		return `${label} forms in ${locale}: ${forms.join(', ')}.`;
	});
}
