<!-- @component A file's text, coloured. Long lines wrap under their own indentation. -->
<script lang="ts">
	import { highlight, type Syntax } from './highlight.js';

	const { file, code, syntax }: { file: string; code: string; syntax: Syntax } = $props();

	const lines = $derived(
		code
			.trimEnd()
			.split('\n')
			.map((line) => {
				const depth = line.search(/[^\t]|$/);
				const indentation = { text: line.slice(0, depth), kind: 'indentation' };
				const tokens = [indentation, ...highlight(line.slice(depth), syntax), { text: '\n' }];
				return { depth, tokens };
			})
	);
</script>

<figure dir="ltr" translate="no">
	<figcaption>{file}</figcaption>
	<!-- prettier-ignore -->
	<pre><code>{#each lines as { depth, tokens }, row (row)}<span class="line" style:--depth={depth}>{#each tokens as { text, kind }, index (index)}<span class={kind}>{text}</span>{/each}</span>{/each}</code></pre>
</figure>

<style>
	figure {
		padding: 0.85rem clamp(0.85rem, 3vw, 1.25rem) 1.1rem;
		background: var(--slate);
		color: var(--slate-ink);
		font: clamp(0.75rem, 2.5vw, 0.8125rem) / 1.65 var(--mono);
	}

	figure:not(:first-child) {
		border-block-start: 1px solid var(--slate-line);
	}

	figcaption {
		margin-block-end: 0.6rem;
		color: var(--slate-muted);
		font-size: 0.75rem;
	}

	pre {
		font: inherit;
		white-space: pre-wrap;
		overflow-wrap: anywhere;
		tab-size: 2;
	}

	.line {
		display: block;
		padding-inline-start: calc((var(--depth) + 1) * 2ch);
		text-indent: -2ch;
	}

	/* The tabs are there to be copied. The padding above is what indents. */
	.indentation {
		tab-size: 0;
	}

	.call {
		color: var(--slate-accent);
		font-weight: 700;
	}

	.string,
	.key {
		color: #a9dfb8;
	}

	.tag {
		color: #8fcbe8;
	}

	.keyword {
		color: #e8c988;
	}

	/* Arabic words must not reorder the braces around them, nor be parted by a line's end. */
	.prose:lang(ar) {
		display: inline-block;
		text-indent: 0;
	}
</style>
