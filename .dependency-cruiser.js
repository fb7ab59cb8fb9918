/**
 * The order of the folders of src/lib. A folder may import those in the rows above it, in its own
 * wing; the tools may also import `runtime/core`.
 */
const WINGS = {
	runtime: [['core'], ['svelte', 'server'], ['delivery'], ['svelte-i18n', 'kit']],
	tools: [
		['catalog'],
		['formats', 'scan'],
		['project'],
		['tasks'],
		['translate'],
		['compile'],
		['api'],
		['adopt'],
		['editor'],
		['vite', 'cli']
	]
};

/** The only imports that cross the order, each as the file or folder that makes it. */
const EXCEPTIONS = {
	// The released path of the drop-in's hook.
	'runtime/kit/server/index.ts': 'runtime/svelte-i18n/handle.ts'
};

const inLib = (paths) => `^src/lib/(${paths.join('|')})`;

const orderRules = Object.entries(WINGS).flatMap(([wing, rows]) =>
	rows.flatMap((row, index) =>
		row.flatMap((folder) => {
			const own = `${wing}/${folder}/`;
			const above = rows.slice(0, index).flat();
			const allowed = [own, 'runtime/core/', ...above.map((name) => `${wing}/${name}/`)];
			const exceptions = Object.entries(EXCEPTIONS).filter(([from]) => from.startsWith(own));
			const rule = (from, targets) => ({
				name: 'folder-order',
				severity: 'error',
				from,
				to: { path: '^src/', pathNot: inLib(targets) }
			});
			return [
				rule({ path: inLib([own]), pathNot: inLib(Object.keys(EXCEPTIONS)) }, allowed),
				...exceptions.map(([from, to]) => rule({ path: inLib([from]) }, [...allowed, to]))
			];
		})
	)
);

const folders = Object.entries(WINGS).flatMap(([wing, rows]) =>
	rows.flat().map((folder) => `${wing}/${folder}/`)
);

export default {
	forbidden: [
		{ name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
		{
			name: 'folder-without-a-row',
			severity: 'error',
			from: { path: '^src/lib/.+/', pathNot: inLib(folders) },
			to: {}
		},
		{
			name: 'unresolved',
			severity: 'error',
			from: {},
			to: { couldNotResolve: true, path: '^\\.' }
		},
		...orderRules
	],
	// Imports of types count too.
	options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } }
};
