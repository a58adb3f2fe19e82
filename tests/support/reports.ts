/** Names that would end, run or overflow a careless document. */
export const AWKWARD_NAMES = [
  'Сборка узла № 3 «ёж»',
  '100% & _ # $ ~ ^ \\',
  '\\input{/nothing} \\end{document}',
  '<img src=x onerror=alert(1)> p_i $x$',
  '🙂 日本語の仕事 👩‍🔬',
  'Ж'.repeat(150),
  '[1em] * "a" -- <<b>> `c` |d|',
  'Crème brûlée, Straße, Łódź',
  'ЄєІіЇїЎўҐґ ЂђЈјЉљЊњЋћЏџЅѕ ӘәҒғҚқҢңӨөҮүҰұҺһ',
  'two\n\nparagraphs',
  'α ≤ Σ² ± € … — “x” „y“ § ° £ © •',
  'a long name in ordinary words '.repeat(8),
];
