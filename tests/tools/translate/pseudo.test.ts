import { expect, test } from 'vitest';
import { pseudoLocales } from '../../../src/lib/tools/translate/pseudo/index.js';
import { parseMessage } from '../../../src/lib/runtime/core/message/parse.js';

const { 'en-XA': accent, 'ar-XB': mirror } = pseudoLocales;
const textOf = (change: typeof accent, text: string) => change(parseMessage(text)).join('');

test('en-XA accents every letter, inside brackets', () => {
	expect(accent(['Save'])).toEqual(['[Šááṽé]']);
	const alphabet = 'abcdefghijklmnopqrstuvwxyz';
	expect(textOf(accent, alphabet + alphabet.toUpperCase())).toMatch(/^\[[^\0-\x7f]+\]$/);
});

test.each([
	'Your order has shipped and should arrive within three working days.',
	'Ваш заказ отправлен и прибудет в течение трёх рабочих дней.',
	'ご注文の商品は発送済みで、三営業日以内に到着する予定です。'
])('en-XA makes %j about 35%% longer', (text) => {
	expect((textOf(accent, text).length - '[]'.length) / text.length).toBeCloseTo(1.35, 1);
});

test('ar-XB turns each word, and leaves numbers as they are', () => {
	const turned = (word: string) => `\u200f\u202e${word}\u202c\u200f`;
	expect(textOf(mirror, 'Page 12, cafe\u0301')).toBe(
		`${turned('Page')} 12, ${turned('cafe\u0301')}`
	);
});

test.each(Object.entries(pseudoLocales))('%s changes text and nothing else', (_, change) => {
	const message = (a: string, b: string) =>
		`${a}<link>{name}${b}</link>{n, plural, offset:1 =0 {${b}} other {#{g, select, __proto__ {${b}} other {}}}}{d, date, ::yMMM}{p, number, percent}<br/>`;
	const nodes = parseMessage(message('Hi', 'to'));
	const copy = JSON.stringify(nodes);
	const [a, b] = ['Hi', 'to'].map((word) => textOf(change, word).replace(/^\[|\]$/g, ''));
	const expected = change === accent ? `[${message(a, b)}]` : message(a, b);
	expect(JSON.stringify(change(nodes))).toBe(JSON.stringify(parseMessage(expected)));
	expect(JSON.stringify(nodes)).toBe(copy);

	expect(textOf(change, '')).toBe('');
	expect(textOf(change, '👩‍👩‍👧 42')).toContain('👩‍👩‍👧 42');
});
