import { excerpt } from '../../demo/showcase/excerpt.server.js';
import type { PageServerLoad } from './$types.js';

export const load = (() => ({
	messages: {
		basket: excerpt(
			'Welcome back, {name}!',
			'You have {count, plural, one {# apple} other {# apples}}.'
		),
		context: excerpt('Book @@ noun', 'Book @@ verb'),
		order: excerpt('Ordered', 'On its way', 'Delivered'),
		consent: excerpt('Read the <link>benchmarks</link>, then {agree}.', 'agree')
	}
})) satisfies PageServerLoad;
