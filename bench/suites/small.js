import { addedBy, appsOf, comparisonTables } from '../page/comparison.js';
import { measureApps } from '../page/measure.js';
import { messagesOnPage, SMALL } from '../page/shapes.js';

const METHOD = `The same as above at the size of most apps: ${SMALL.locales} locales, ${SMALL.messages} messages and ${SMALL.routes} routes. The first page uses ${messagesOnPage(SMALL)} messages.`;

export default async function small({ install, choose }) {
	const results = await measureApps(await install('small'), choose(appsOf(SMALL)));
	return {
		title: 'The first page of a small app',
		method: METHOD,
		tables: comparisonTables(results),
		targets: [
			{
				name: "Small app: added bytes against Paraglide's with localized URLs",
				measured: addedBy(results, 'runeglot') / addedBy(results, 'paraglide'),
				atMost: 1,
				unit: '×'
			}
		]
	};
}
