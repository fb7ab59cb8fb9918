<script lang="ts">
	import { page } from '$app/state';
	import { directionOf } from 'runeglot/core';
	import { t } from '../../demo/i18n.js';
	import Arguments from '../../demo/playground/Arguments.svelte';
	import { draftInUrl } from '../../demo/playground/draft-in-url.svelte.js';
	import { evaluate } from '../../demo/playground/evaluate.js';
	import Finding from '../../demo/playground/Finding.svelte';
	import Forms from '../../demo/playground/Forms.svelte';
	import type { Input } from '../../demo/playground/inputs.js';
	import LanguageField from '../../demo/playground/LanguageField.svelte';
	import Pieces from '../../demo/playground/Pieces.svelte';
	import { presets } from '../../demo/playground/presets.js';
	import Intro from '../../demo/shell/Intro.svelte';
	import type { PageProps } from './$types.js';

	const { data }: PageProps = $props();
	const draft = draftInUrl(() => data.starter);
	const { message, language, source, values } = $derived(draft.current);
	const evaluation = $derived(evaluate(draft.current));
	const { findings, result, tables } = $derived(evaluation);

	// Half-typed text seldom parses, and the inputs should not come and go with each key.
	let lastInputs: Input[] | undefined;
	const inputs = $derived.by(() => {
		if (evaluation.inputs || !draft.isEdited) lastInputs = evaluation.inputs;
		return lastInputs;
	});

	let editor: HTMLTextAreaElement;

	function locate(offset: number): void {
		editor.focus();
		editor.setSelectionRange(offset, offset + 1);
	}

	function mend(mended: string): void {
		draft.edit({ message: mended });
		editor.focus();
	}

	function setValue(name: string, text: string): void {
		const kept = [...values].filter(([each]) => inputs?.some((input) => input.name === each));
		draft.edit({ values: new Map([...kept, [name, text]]) });
	}
</script>

<Intro title={t('nav.playground')} lede={t('playground.lede')} />

<div class="stack">
	<nav aria-label={t('playground.presets')}>
		<ul class="chips" data-sveltekit-noscroll data-sveltekit-keepfocus>
			{#each Object.keys(presets) as (keyof typeof presets)[] as id (id)}
				<li>
					<a class="chip" href={presets[id]} aria-current={presets[id] === page.url.search}>
						{t(`presets.${id}`)}
					</a>
				</li>
			{/each}
		</ul>
	</nav>

	<div class="bench">
		<form class="card stack" autocomplete="off" onsubmit={(event) => event.preventDefault()}>
			<label class="field">
				{t('playground.message')}
				<textarea
					bind:this={editor}
					name="message"
					rows="8"
					dir="ltr"
					spellcheck="false"
					autocapitalize="off"
					aria-invalid={findings.some(({ severity }) => severity === 'error')}
					bind:value={() => message, (message) => draft.edit({ message })}></textarea>
			</label>
			<LanguageField value={language} onchange={(language) => draft.edit({ language })} />
			{#if inputs}<Arguments {inputs} onchange={setValue} />{/if}
			<label class="field">
				{t('playground.source')}
				<span class="note">{t('playground.sourceHint')}</span>
				<textarea
					name="source"
					rows="2"
					dir="ltr"
					spellcheck="false"
					autocapitalize="off"
					bind:value={() => source, (source) => draft.edit({ source })}></textarea>
			</label>
			<noscript><button class="primary">{t('playground.submit')}</button></noscript>
			<p class="note" role="status">
				{draft.fits ? t('playground.inUrl') : t('playground.tooLong')}
			</p>
		</form>

		<div class="stack answers">
			<section id="result" class="card stack">
				<h2>{t('playground.result')}</h2>
				<div role="status">
					{#if result}
						<p class="result" lang={language} dir={directionOf(language)}>
							<Pieces pieces={result.pieces} />
						</p>
						{#if result.failed}<p class="note">{t('playground.badValue')}</p>{/if}
					{:else}
						<p class="note">{t('playground.noResult')}</p>
					{/if}
				</div>
			</section>

			<section id="findings" class="card stack">
				<h2>{@render t.rich('playground.findings')}</h2>
				<p class={{ clean: !findings.length }} role="status">
					{t('playground.findingCount', { n: findings.length })}
				</p>
				{#if findings.length}
					<ul class="stack">
						{#each findings as finding, index (index)}
							<Finding {finding} {message} onlocate={locate} onmend={mend} />
						{/each}
					</ul>
				{/if}
			</section>

			<section id="forms" class="card stack">
				<h2>{t('playground.forms')}</h2>
				{#each tables as table, index (index)}<Forms {table} {language} />{/each}
			</section>
		</div>
	</div>
</div>

<style>
	.bench {
		display: grid;
		grid-template-columns: repeat(2, minmax(0, 1fr));
		align-items: start;
		gap: 1rem;
	}

	/* On a phone the result stands above the editor, where the keyboard does not cover it. */
	@media (width < 48rem) {
		.bench {
			grid-template-columns: minmax(0, 1fr);
		}

		.answers {
			display: contents;
		}

		#result {
			order: -1;
			min-block-size: 8.5rem;
		}
	}

	section {
		--gap: 0.6rem;
	}

	h2 {
		font-size: 1rem;
		font-weight: 600;
		line-height: 1.6;
		letter-spacing: 0;
	}

	textarea {
		padding: 0.75rem 0.9rem;
		font-family: var(--mono);
		resize: vertical;
	}

	[name='message'] {
		background: var(--slate);
		color: var(--slate-ink);
		color-scheme: dark;
	}

	label .note {
		font-weight: 400;
	}

	.result {
		min-block-size: 1lh;
		font-size: clamp(1.3rem, 3vw, 1.75rem);
		font-weight: 500;
		white-space: pre-wrap;
		overflow-wrap: anywhere;
	}

	.clean {
		color: var(--good);
	}
</style>
