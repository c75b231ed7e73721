import { expect } from '@open-wc/testing';
import '../../../src/components/bezier-curve/define.js';
import {
  colorGap,
  drag,
  handles,
  mount,
  pixelAt,
  press,
  record,
  themeColor,
} from '../../support/browser.js';

describe('editing <bezier-curve>', () => {
  it('redraws the curve through a dragged point, as one change', async () => {
    const curve = await mount(
      '<bezier-curve points="0,0 2,0" view="-1 -1 5 3" t="1" show=""></bezier-curve>',
    );
    const changes = record(curve, 'bezier-change');
    await drag(handles(curve)[1], curve.toClient([3, 1]), curve.toClient([4, 2]));
    expect(curve.points[1][0]).to.be.closeTo(4, 0.02);
    expect(curve.points[1][1]).to.be.closeTo(2, 0.02);
    expect(changes).to.have.length(1);
    const drawn = pixelAt(curve, curve.toClient([2, 1]));
    expect(colorGap(drawn, themeColor(curve, 'accent'))).to.be.below(30);
    await press('Control+z');
    expect(curve.points[1]).to.deep.equal([2, 0]);
  });
});
