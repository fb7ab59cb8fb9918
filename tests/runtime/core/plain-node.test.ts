import { createTranslator } from 'runeglot/core';
import { withLocale } from 'runeglot/server';
import { expect, test } from 'vitest';

const translator = createTranslator({ en: { hi: 'Hi' } }, 'en');

test.each([
	['a translator', translator],
	['its t', translator.t],
	['nothing', undefined]
])('withLocale, given %s, names the way for a plain script', async (_, given) => {
	await expect(withLocale(given as never, 'en', () => '')).rejects.toMatchObject({
		code: 'needs-instance',
		message: expect.stringContaining('createTranslator(translations, locale)')
	});
});
