import { headlines } from '../demo/benchmarks/headlines.server.js';
import { grammars } from '../demo/home/grammars.server.js';
import { excerpt } from '../demo/showcase/excerpt.server.js';
import type { PageServerLoad } from './$types.js';

export const load = (async () => ({
	grammars: await grammars(),
	headlines: headlines(),
	messages: {
		plural: excerpt('inbox'),
		select: excerpt('invite'),
		rich: excerpt('reminder'),
		formats: excerpt('receipt'),
		mirror: excerpt('mirror')
	}
})) satisfies PageServerLoad;
