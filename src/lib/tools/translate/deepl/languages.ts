import { likelyOf, tagOf, writingOf } from '../../../runtime/core/locale/tag.js';

/** The variant for regions that DeepL has none for, and the regions that it is not meant for. */
const WIDER: Record<string, { tag: string; except: string[] }> = {
	en: { tag: 'en-GB', except: ['US', 'CA', 'PH', 'PR'] },
	es: { tag: 'es-419', except: ['ES', 'GQ', 'IC', 'EA', 'PH'] },
	pt: { tag: 'pt-PT', except: ['BR'] }
};

const languageOf = (locale: string): string => likelyOf(locale).split('-')[0];

/** DeepL's code for a source locale. It has no variants there, and reads any script. */
export const sourceCodeOf = (locale: string, codes: string[]): string | undefined =>
	codes.find((code) => tagOf(code) === locale) ??
	codes.find((code) => tagOf(code) === languageOf(locale)) ??
	codes.find((code) => languageOf(code) === languageOf(locale));

/** DeepL's closest code for a target locale, never in another script. */
export function targetCodeOf(locale: string, codes: string[]): string | undefined {
	const [language, script, region] = likelyOf(locale).split('-');
	const own = codes.filter((code) => writingOf(code) === writingOf(locale));
	const withTag = (tag: string): string | undefined => own.find((code) => tagOf(code) === tag);
	const likeliest = (name: string): string | undefined =>
		own.find((code) => code.includes('-') && likelyOf(code) === likelyOf(name));
	const wider = Object.hasOwn(WIDER, language) ? WIDER[language] : undefined;
	// Clients refuse a bare `en`, and DeepL's `pt` is European where everyone else's is Brazilian.
	const needsVariant = language === 'en' || language === 'pt';
	return (
		(needsVariant ? undefined : withTag(locale)) ??
		likeliest(locale) ??
		(wider && !wider.except.includes(region) ? withTag(wider.tag) : undefined) ??
		withTag(`${language}-${script}`) ??
		(needsVariant ? likeliest(language) : withTag(language)) ??
		own[0]
	);
}
