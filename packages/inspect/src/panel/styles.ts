export const styles = /* css */ `
:host {
  all: initial;
  position: relative;
  display: block;
  height: 100%;
  min-height: 320px;
  color-scheme: light dark;

  --page: light-dark(#faf7f2, #171412);
  --surface: light-dark(#fff, #26211d);
  --line: light-dark(#e0d7c8, #3d362f);
  --edge: light-dark(#a89d8d, #776d62);
  --ink: light-dark(#26201a, #f0e9df);
  --muted: light-dark(#6a6055, #aca194);
  --accent: light-dark(#b45309, #f2a950);
  --glow: light-dark(#fdebc8, #4a3417);
  --behavior: light-dark(#1d6491, #86c1e8);
  --stream: light-dark(#8b3a86, #dba3d6);
  --bad: light-dark(#b3261e, #ff9d94);
  --mono: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
}
/* This takes up room at the end of the page, so that all of it can be scrolled above the panel. */
:host([docked]) {
  --height: max(320px, 52vh);
  height: var(--height);
  min-height: 0;
}

* { box-sizing: border-box; scrollbar-width: thin; }
[hidden], .hint:empty { display: none; }
h1, h2, p, ol, ul { margin: 0; padding: 0; font: inherit; list-style: none; }
button, input { font: inherit; color: inherit; }
button { cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.hint { padding: 10px 12px; color: var(--muted); }
.behavior { --kind: var(--behavior); }
.stream { --kind: var(--stream); }
.failed, .is-error, .is-failure { --kind: var(--bad); }
.label, .value { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.value { color: var(--muted); font: 11px/1.3 var(--mono); }
:is(.failed, .is-error, .is-failure) .value { color: var(--bad); }

.panel {
  display: grid;
  grid-template: 'header header' auto 'graph aside' minmax(0, 1fr) 'timeline aside' 27% / minmax(0, 1fr) min(28%, 420px);
  position: absolute;
  inset: 0;
  background: var(--page);
  color: var(--ink);
  font: 12.5px/1.4 system-ui, 'Segoe UI', 'Liberation Sans', sans-serif;
}
:host([docked]) .panel {
  position: fixed;
  inset: auto 0 0;
  z-index: 2147483647;
  height: var(--height);
  border-top: 1px solid var(--edge);
  box-shadow: 0 -4px 18px #0002;
}
:host([docked]) .grip { position: absolute; inset: -4px 0 auto; height: 8px; cursor: ns-resize; touch-action: none; }
:host(:not([docked])) .grip { display: none; }
.outline {
  position: fixed;
  z-index: 2147483646;
  background: #f2a95033;
  outline: 2px solid var(--accent);
  pointer-events: none;
}

header {
  grid-area: header;
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  align-items: center;
  padding: 6px 12px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
h1 { margin-right: 6px; color: var(--accent); font-weight: 700; }
input { flex: 0 1 220px; min-width: 0; }
input, :is(header, .zoom, .heading, .mistakes) button {
  padding: 3px 9px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--page);
}
:is(header, .zoom, .heading, .mistakes) button:hover { border-color: var(--edge); }
header button[aria-pressed='true'] { border-color: var(--accent); background: var(--glow); }
.summary { flex: 1; color: var(--muted); text-align: right; white-space: nowrap; }

.graph { grid-area: graph; position: relative; }
.graph > .hint { position: absolute; top: 0; }
.scroller { display: flex; height: 100%; overflow: auto; cursor: grab; -webkit-user-select: none; user-select: none; }
.extent { flex: none; margin: auto; overflow: clip; }
.picture { position: relative; transform-origin: 0 0; }
.zoom { position: absolute; top: 8px; right: 14px; display: flex; gap: 3px; }
svg { position: absolute; fill: none; stroke: var(--edge); stroke-width: 1.25; }
path.lit { stroke: var(--accent); stroke-width: 2; }
path.folded { stroke-dasharray: 4 3; }
.box { position: absolute; overflow: hidden; border-radius: 6px; box-shadow: 0 0 0 1px var(--line), 0 1px 3px #0002; }
.box:has(.fold) { box-shadow: 0 0 0 1px var(--edge), 3px 3px var(--page), 3px 3px 0 1px var(--edge); }

.row {
  display: grid;
  align-content: center;
  width: 100%;
  height: var(--row, 36px);
  padding: 0 8px;
  border: 0;
  border-left: 3px solid var(--kind, var(--edge));
  background: var(--surface);
  line-height: 1.25;
  text-align: left;
  transition: background-color 300ms;
}
.row + .row { box-shadow: inset 0 1px var(--line); }
.row.named .label, .label.named { color: var(--kind); font-weight: 700; }
.row.lit { background: var(--glow); transition: none; }
.row:hover { background: color-mix(in srgb, var(--glow) 55%, var(--surface)); }
.box .row.chosen { outline: 2px solid var(--accent); outline-offset: -2px; }

.timeline { grid-area: timeline; overflow: auto; border-top: 1px solid var(--line); background: var(--surface); }
.lane { display: flex; width: max-content; min-width: 100%; height: 23px; }
.lane > .label {
  position: sticky;
  left: 0;
  z-index: 1;
  width: 130px;
  padding: 0 8px 0 12px;
  background: var(--surface);
  line-height: 23px;
}
.track {
  position: relative;
  flex: 1 0 calc(var(--steps) * 28px + 12px);
  background: linear-gradient(var(--line), var(--line)) center / 100% 1px no-repeat;
}
.marble {
  position: absolute;
  top: 2px;
  left: calc((var(--step) - var(--first)) * 28px + 16px);
  min-width: 19px;
  height: 19px;
  padding: 0 2px;
  border: 1.5px solid var(--kind);
  border-radius: 10px;
  background: color-mix(in srgb, var(--kind) 16%, var(--surface));
  font: 10px/1 var(--mono);
  white-space: pre;
  translate: -50%;
}
.behavior .marble { border-radius: 5px; }
.marble.is-end { min-width: 0; padding: 0; border-radius: 0; }
.marble:is(:hover, .chosen) { background: var(--kind); color: var(--surface); }
.marble.chosen { box-shadow: 0 0 0 2px var(--accent); }

aside { grid-area: aside; display: flex; flex-direction: column; min-height: 0; border-left: 1px solid var(--line); background: var(--surface); }
.results { flex: none; max-height: 38%; overflow: auto; border-bottom: 1px solid var(--edge); }
nav { display: flex; padding: 0 4px; border-bottom: 1px solid var(--line); }
nav button { padding: 6px 8px; border: 0; background: none; color: var(--muted); }
nav button[aria-pressed='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--ink); }
.badge { margin-left: 5px; padding: 0 6px; border-radius: 8px; background: var(--bad); color: var(--surface); font-weight: 700; }
.page { flex: 1; overflow: auto; overflow-wrap: anywhere; }
.heading { display: flex; gap: 8px; align-items: center; justify-content: space-between; padding: 6px 12px; }
.heading p { color: var(--muted); }
.heading button { flex: none; padding-block: 1px; }
h2 { font-size: 13.5px; font-weight: 700; }
.listing .row, .entry { display: flex; gap: 10px; align-items: baseline; height: auto; }
.listing .row { padding: 3px 12px 3px 9px; }
:is(.listing, .entry) .label { flex: none; max-width: 45%; }
.steps li { margin: 0 12px 0 16px; padding: 0 0 8px 11px; border-left: 2px solid var(--glow); }
.steps p { position: relative; margin-bottom: 2px; }
.steps li > p:first-child::before {
  content: '';
  position: absolute;
  top: 5px;
  left: -16px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--accent);
}
.entry { width: 100%; padding: 0; border: 0; background: none; text-align: left; }
.entry .label { color: var(--behavior); }
.entry:is(.is-value, .is-error, .is-end) .label { color: var(--stream); }
.entry .value { display: flex; }
.entry .value span { overflow: hidden; text-overflow: ellipsis; white-space: pre; }
.entry .value span:nth-child(2) { flex: none; }
.entry .value span:first-child:not(:only-child) { flex: none; max-width: 14ch; }
/* The observable that was asked about is shown in full. */
.steps li:last-child .entry:last-child .value { display: block; white-space: normal; }
.steps li:last-child .entry:last-child span { white-space: pre-wrap; }
.entry:hover .label { text-decoration: underline; }
.mistakes li { padding: 8px 12px; border-bottom: 1px solid var(--line); }
.mistakes strong { color: var(--bad); }
.mistakes li button { margin-top: 4px; }

@media (max-width: 700px) {
  :host([docked]) { --height: 70vh; }
  .panel { grid-template: 'header' auto 'graph' minmax(0, 1fr) 'timeline' 15% 'aside' 36% / minmax(0, 1fr); }
  aside { border-top: 1px solid var(--line); border-left: 0; }
  input { flex: 1 1 60%; }
  .summary { overflow: hidden; visibility: hidden; }
}
`
