import postcss from 'postcss';
import { compile } from 'tailwindcss';

/** Builds utilities with Tailwind itself, and gives the declarations of a selector. */
export async function tailwind(css, candidates) {
  const built = postcss.parse((await compile(`${css}\n@tailwind utilities;`)).build(candidates));
  return (selector) => {
    const found = {};
    built.walkRules(selector, (rule) =>
      rule.walkDecls(({ prop, value }) => void (found[prop] = value)),
    );
    return found;
  };
}
