import { fail, type Action } from '@sveltejs/kit';
import { t } from '../i18n.js';

const max = 8;

export const book: Action = async ({ request }) => {
	const n = Number((await request.formData()).get('seats'));
	return Number.isInteger(n) && n >= 1 && n <= max
		? { answer: t('booking.done', { n }) }
		: fail(400, { answer: t('booking.invalid', { max }) });
};
