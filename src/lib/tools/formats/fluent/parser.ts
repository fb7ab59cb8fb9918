import { FluentParser, Placeable, StringLiteral, TextElement } from '@fluent/syntax';

type Dedent = FluentParser['dedent'];

const END = new Placeable(new StringLiteral(''));

/** The library trims the end of a text in a time that grows with the square of the blanks inside it. */
export class Parser extends FluentParser {
	override dedent(...[elements, commonIndent]: Parameters<Dedent>): ReturnType<Dedent> {
		const dedented = super.dedent([...elements, END], commonIndent).slice(0, -1);
		const last = dedented.at(-1);
		if (!(last instanceof TextElement)) return dedented;
		last.value = last.value.replace(/(?<![ \n\r])[ \n\r]+$/, '');
		return last.value ? dedented : dedented.slice(0, -1);
	}
}
