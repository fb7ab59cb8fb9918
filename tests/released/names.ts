import ts from 'typescript';
import { entryPoints } from '../../scripts/entry-points.js';
import { run } from '../../src/lib/tools/cli/program.js';

/** Every export, with the members of its type or class, and the words of a union. */
export function exportedNames() {
	const program = ts.createProgram(Object.values(entryPoints), {
		module: ts.ModuleKind.Preserve,
		strict: true,
		types: []
	});
	const checker = program.getTypeChecker();

	const membersOf = (symbol: ts.Symbol) => {
		const type = checker.getDeclaredTypeOfSymbol(symbol);
		if (type.isUnion()) {
			return type.types.flatMap((each) => (each.isStringLiteral() ? `'${each.value}'` : []));
		}
		if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
		const isOurs = ({ declarations = [] }: ts.Symbol) =>
			declarations.some((each) => !each.getSourceFile().fileName.includes('/node_modules/'));
		return checker
			.getPropertiesOfType(type)
			.filter((member) => isOurs(member) && /^[a-z]/i.test(member.name))
			.map(({ name }) => name);
	};

	return Object.entries(entryPoints).flatMap(([entry, file]) => {
		const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
		return checker.getExportsOfModule(module).flatMap((exported) => {
			const isAlias = exported.flags & ts.SymbolFlags.Alias;
			const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
			const isValue =
				symbol.flags & ts.SymbolFlags.Value &&
				!exported.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration);
			const name = `${entry} ${exported.name}`;
			const members = symbol.flags & ts.SymbolFlags.Type ? membersOf(symbol) : [];
			return [name, ...(isValue ? [`${name} (value)`] : []), ...members.map((m) => `${name}.${m}`)];
		});
	});
}

async function helpOf(command: string[]) {
	const { write } = process.stdout;
	let help = '';
	process.stdout.write = (text) => !!(help += text);
	try {
		await run(['node', 'runeglot', ...command, '--help']);
	} finally {
		process.stdout.write = write;
	}
	return help;
}

/** Every command and flag, as the help lists them. */
export async function commandNames(command: string[] = []): Promise<string[]> {
	const help = await helpOf(command);
	const termsUnder = (heading: string) => {
		const section = help.split('\n\n').find((each) => each.startsWith(heading)) ?? '';
		return Array.from(section.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm), ([, term]) => term);
	};
	const name = ['runeglot', ...command].join(' ');
	const flags = termsUnder('Options:').flatMap((term) => term.match(/(?<!\S)--?[\w-]+/g)!);
	const names = [`$ ${name}`, ...flags.map((flag) => `$ ${name} ${flag}`)];
	for (const term of termsUnder('Commands:')) {
		for (const word of term.split(' ')[0].split('|')) {
			if (word !== 'help') names.push(...(await commandNames([...command, word])));
		}
	}
	return names;
}
