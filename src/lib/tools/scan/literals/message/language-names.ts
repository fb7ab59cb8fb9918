const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

let languagesByName: Map<string, string> | undefined;

function namedLanguages(): Map<string, string> {
	const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
	return new Map(
		Intl.DisplayNames.supportedLocalesOf(codes).map((code) => {
			const { language } = new Intl.Locale(code);
			const name = new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
			return [name.toLowerCase(), language];
		})
	);
}

/** Whether a text is what another language calls itself, as `Français (Canada)` in a picker. That stays as it is. */
export function isLanguageName(text: string, sourceLocale = 'en'): boolean {
	const name = /^\P{L}*([\p{L}\p{M}]+)(\s*\([^()]*\))?\s*$/u.exec(text)?.[1];
	if (!name) return false;
	languagesByName ??= namedLanguages();
	const language = languagesByName.get(name.toLowerCase());
	return language !== undefined && language !== sourceLocale.toLowerCase().split(/[-_]/)[0];
}
