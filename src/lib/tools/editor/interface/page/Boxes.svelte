<!-- @component Draws a box around each spot, and follows it. The app's elements are not touched. -->
<script lang="ts">
	import { boxesOf, type Spot } from '../../page/spots.js';

	const { spots }: { spots: Spot[] } = $props();

	let boxes: { box: DOMRect; isAttribute: boolean }[] = $state.raw([]);

	const isInSight = ({ top, bottom, width }: DOMRect): boolean =>
		width > 0 && bottom > 0 && top < innerHeight;

	/** A range has a box for each element in it, and another for that element's text. */
	const isInner = (box: DOMRect, index: number, all: DOMRect[]): boolean =>
		all.some(
			(other, at) =>
				at < index &&
				other.left <= box.left &&
				other.right >= box.right &&
				other.top <= box.top &&
				other.bottom >= box.bottom
		);

	$effect(() => {
		const visible = spots.filter(
			({ element }) =>
				element.localName === 'option' || element.checkVisibility({ visibilityProperty: true })
		);
		let frame: number;
		const draw = (): void => {
			boxes = visible.flatMap((spot) =>
				boxesOf(spot)
					.filter((box, index, all) => isInSight(box) && !isInner(box, index, all))
					.map((box) => ({ box, isAttribute: !!spot.attribute }))
			);
			frame = requestAnimationFrame(draw);
		};
		draw();
		return () => cancelAnimationFrame(frame);
	});
</script>

{#each boxes as { box, isAttribute }, index (index)}
	<div
		class={['outline', { isAttribute }]}
		style:translate="{box.left}px {box.top}px"
		style:inline-size="{box.width}px"
		style:block-size="{box.height}px"
	></div>
{/each}

<style>
	/* Two colours, of which one shows on any background. */
	div {
		position: fixed;
		inset: 0 auto auto 0;
		border-radius: 2px;
		outline: 2px solid var(--rune);
		outline-offset: 1px;
		box-shadow: 0 0 0 1px #fff;
		background: color-mix(in srgb, var(--rune) 8%, transparent);
		pointer-events: none;
	}

	.isAttribute {
		outline-style: dashed;
	}
</style>
