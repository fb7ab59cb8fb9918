import { writtenMarkup } from '../../catalog/markup.js';

/** The baseline: the same app in German alone, with no library. */
export const written = {
	name: 'Text written in',
	hasOneLanguage: true,
	path: '/',
	markup: (message) => writtenMarkup(message, 'de'),
	toEnglish: '{}',
	files: () => ({})
};

export const writtenOnVite = { ...written, isPlainVite: true };
