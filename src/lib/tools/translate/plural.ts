import { everydayCounts, pluralForms } from '../../runtime/core/check/plural-forms.js';
import type { EntryChange } from '../tasks/edit/put.js';
import { choice } from '../formats/icu/compose.js';
import { ProjectError } from '../catalog/project-error.js';
import type { OpenProject } from '../tasks/open-project.js';
import { Session } from './session.js';

const ARGUMENT = 'count';
const PLURAL = /\{[^{},]+,\s*plural\s*,/;

/**
 * The source text of a plural, from a word (`apple`), a phrase with its number (`Delete # file`),
 * or every form of either (`apple|apples`). Forms that are not given come from the service.
 */
export async function makePlural(
	project: OpenProject,
	{ key, text, description }: { key: string; text: string; description?: string },
	canAsk: boolean
): Promise<EntryChange> {
	if (PLURAL.test(text)) return { text };
	const locale = project.sourceLocale;
	const everyday = everydayCounts(locale, 'cardinal');
	const needed = pluralForms(locale).filter(({ category }) => everyday?.has(category) ?? true);
	const words = text.split('|').map((word) => word.trim());
	const forms = words.map((word) => (word.includes('#') ? word : `# ${word}`));
	const pluralOf = (given: string[]): string =>
		choice(
			ARGUMENT,
			'plural',
			// Where only fractions take `other`, it still has to be there.
			new Map([
				...needed.map(({ category }, index) => [category, given[index]] as const),
				['other', given.at(-1)!]
			])
		);

	const samples = needed.map(({ sample }) => sample).join(', ');
	const fix = `Give the forms for ${samples} with | between them, as in "apple|apples"`;
	if (!words.every(Boolean)) throw new ProjectError('usage', `A plural form is empty. ${fix}.`);
	if (forms.length === needed.length) return { text: pluralOf(forms) };
	if (forms.length > 1 || !canAsk) {
		const or = forms.length > 1 ? '' : ', or add --translate';
		const message = `The number of plural forms in ${locale} is ${needed.length}, not ${forms.length}. ${fix}${or}.`;
		throw new ProjectError('usage', message);
	}

	// Staged so that a fault in the word or the key shows before anything is sent.
	const draft = { text: pluralOf(needed.map(() => forms[0])) };
	project.set(locale, key, draft);
	if (project.dryRun) return draft;
	await project.discard();

	const singular = choice(ARGUMENT, 'plural', [['other', forms[0]]]);
	const task = { locale, message: { key, text: singular, description, neighbours: [] } };
	let reason = '';
	for await (const [outcome] of new Session(project).run([task])) {
		if ('text' in outcome) return { text: outcome.text, state: 'review', machine: true };
		reason = outcome.reason;
	}
	throw new ProjectError('service', `${locale}  ${key}  got no plural forms: ${reason} ${fix}.`);
}
