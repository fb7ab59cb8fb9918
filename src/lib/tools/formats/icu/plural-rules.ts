import { tagOf } from '../../../runtime/core/locale/tag.js';
import type { FormatContext } from '../../catalog/format.js';

/** The rules that will apply at run time: the source locale's, where `Intl` has no others. */
export const pluralRulesOf = (
	{ locale, sourceLocale }: FormatContext,
	type: Intl.PluralRuleType = 'cardinal'
): Intl.PluralRules =>
	new Intl.PluralRules([tagOf(locale ?? sourceLocale), tagOf(sourceLocale), 'en'], { type });
