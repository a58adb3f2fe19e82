import { type Declaration, list, type Plugin } from 'postcss';

const COLOR_MIX = /color-mix\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/g;

function largerPart(mixture: string): string {
  const [first, second] = list
    .comma(mixture)
    .slice(-2)
    .map((part) => {
      const [colour, percent] = list.space(part);
      return { colour, share: Number.parseFloat(percent) };
    });
  return first.share < 50 || second.share > 50 ? second.colour : first.colour;
}

const hasMix = (node: Declaration): boolean => node.value.includes('color-mix(');

/** Vite cannot lower a mix of variables, and Chrome 109 cannot mix. There the larger part stands in. */
export const colorMixFallback: Plugin = {
  postcssPlugin: 'color-mix-fallback',
  OnceExit(root, { AtRule }) {
    const done = new WeakSet<object>();
    root.walkRules((rule) => {
      const mixes = rule.nodes.filter((node): node is Declaration => node.type === 'decl' && hasMix(node));
      if (mixes.length === 0 || done.has(rule)) return;
      const exact = rule.clone();
      done.add(exact);
      rule.after(
        new AtRule({ name: 'supports', params: '(color: color-mix(in srgb, red, red))' }).append(exact),
      );
      for (const mix of mixes) mix.value = mix.value.replace(COLOR_MIX, (_, inside) => largerPart(inside));
    });
  },
};

/** Every supported browser reads WOFF2, and Temml's own font has only script capitals, which no formula uses. */
export const dropUnusedFonts: Plugin = {
  postcssPlugin: 'drop-unused-fonts',
  Once(root) {
    root.walkAtRules('font-face', (face) => {
      face.walkDecls('src', (sources) => {
        if (sources.value.includes('Temml.woff2')) face.remove();
        else if (sources.value.includes('woff2'))
          sources.value = list
            .comma(sources.value)
            .filter((source) => source.includes('woff2'))
            .join(', ');
      });
    });
  },
};
