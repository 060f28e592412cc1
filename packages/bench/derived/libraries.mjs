export const libraries = {
  pikelet: () => import('./pikelet.mjs'),
  'alien-signals': () => import('../behaviors/alien.mjs'),
  '@preact/signals-core': () => import('../behaviors/preact.mjs'),
}
