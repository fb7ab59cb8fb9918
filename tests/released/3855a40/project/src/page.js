import { makeI18n, msg, ordinal, plural, select } from 'runeglot';

const { t } = makeI18n({ en: {} }, 'en');

export const texts = (user, count, gender) => [
	t`Sign in`,
	t`Hello ${user.name}!`,
	t.context('real estate')`Home`,
	msg`It's {braced} & <b>bold</b>`,
	t`You have ${plural(count, { 0: 'no files', one: '# file', other: '# files' })}.`,
	t(ordinal(count, { one: '#st', two: '#nd', few: '#rd', other: '#th' })),
	t(select(gender, { female: 'her', other: 'their' })),
	t.raw('steps')
];
