import { css } from 'lit';

/** The theme. The series is safe for colour-blind readers, and each colour has 3:1 on the paper. */
export const themeStyles = css`
  .frame {
    color-scheme: light;
    --_paper: var(--bezier-background, light-dark(#fff, #14181f));
    --_ink: var(--bezier-text, light-dark(#1b2230, #e9edf3));
    --_muted: var(--bezier-muted, light-dark(#596376, #9ca7b8));
    --_grid: var(--bezier-grid, light-dark(#eef0f4, #1f252e));
    --_border: var(--bezier-border, light-dark(#dadfe6, #303846));
    --_accent: var(--bezier-accent, light-dark(#0a62d0, #6cb0ff));
    --_warn: var(--bezier-warning, light-dark(#c22f1e, #ff8b7a));
    --_0: var(--bezier-color-1, light-dark(#0072b2, #56a8f0));
    --_1: var(--bezier-color-2, light-dark(#c85200, #f2994a));
    --_2: var(--bezier-color-3, light-dark(#00855f, #3cc79b));
    --_3: var(--bezier-color-4, light-dark(#a8509c, #de8fd0));
    --_4: var(--bezier-color-5, light-dark(#b57e00, #e8c547));
    --_5: var(--bezier-color-6, light-dark(#5a68d4, #a0a8ff));
    --_6: var(--bezier-color-7, light-dark(#007f91, #4fd0e0));
    --_7: var(--bezier-color-8, light-dark(#8a5f3c, #cba27e));
    --_neutral: light-dark(#e4e7ec, #5d6675);
    --_tint: color-mix(in srgb, var(--_accent) 11%, var(--_paper));
  }
  .dark {
    color-scheme: dark;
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
