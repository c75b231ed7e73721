import { css, unsafeCSS, type CSSResult } from 'lit';
import { COLORS } from '../../render/plane/colors.js';

const variables = (scheme: 1 | 2): CSSResult =>
  unsafeCSS(
    Object.entries(COLORS)
      .map(([name, color]) => `--_${name}:var(--bezier-${color[0]},${color[scheme]})`)
      .join(';'),
  );

export const themeStyles = css`
  .frame {
    color-scheme: light;
    --_tint: color-mix(in srgb, var(--_accent) 11%, var(--_paper));
    ${variables(1)}
  }
  .dark {
    color-scheme: dark;
    ${variables(2)}
  }
  .probe {
    position: absolute;
    transition: color 1ms step-start;
  }
  @media (forced-colors: active) {
    .frame {
      --_paper: Canvas;
      --_ink: CanvasText;
      --_muted: CanvasText;
      --_accent: LinkText;
    }
    .frame .probe {
      forced-color-adjust: none;
    }
  }
`;
