import { i18n, type Locale } from '../i18n.js';

export interface Grammar {
	code: Locale;
	dir: 'ltr' | 'rtl';
	/** The message and its plural form for each count, from 0. */
	lines: { text: string; form: Intl.LDMLPluralRule }[];
}

const LOCALES: Locale[] = ['en', 'es', 'de', 'ru', 'ja', 'ar'];
const COUNTS = Array.from({ length: 13 }, (_, n) => n);

/** One message in every language. The server translates it, so no visitor loads six catalogs. */
export function grammars(): Promise<Grammar[]> {
	return Promise.all(
		LOCALES.map(async (code) => {
			const { t, dir } = await i18n.translator(code);
			const rules = new Intl.PluralRules(code);
			const lines = COUNTS.map((n) => ({ text: t('home.sample', { n }), form: rules.select(n) }));
			return { code, dir, lines };
		})
	);
}
