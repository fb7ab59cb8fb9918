import { writtenMarkup } from '../../catalog/markup.js';

/** The baseline: the same app in German alone, with no library. */
export const written = {
	name: 'Text written in',
	isBaseline: true,
	path: '/',
	markup: (message) => writtenMarkup(message, 'de'),
	toEnglish: '{}',
	files: () => ({})
};
