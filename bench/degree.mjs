// A drag step at degree 200, against one of the cubic.
import { withBrowser } from './support/browser.mjs';
import { dragStep } from './support/drag.mjs';
import { interleave } from './support/measure.mjs';
import { ms, report } from './support/report.mjs';

export default () =>
  withBrowser(async (inPage) => {
    const probe = (preset) => () =>
      inPage('<bezier-curve style="width: 700px"></bezier-curve>', (page) =>
        dragStep(page, 'bezier-curve', { preset }),
      );
    const { cubic, high } = await interleave(
      { cubic: probe('cubic'), high: probe('high-degree') },
      5,
    );
    report('drag step at degree 200, against the cubic', high / cubic, {
      atMost: 2,
      detail: `${ms(high)} against ${ms(cubic)}`,
    });
  });
