import { expect } from '@open-wc/testing';
import { countPixels, DOME, figure, patch, watchWebGL } from './support.js';

it('draws under a Content Security Policy that stops regl', () => {
  const seen = watchWebGL();
  const policy = {
    httpEquiv: 'Content-Security-Policy',
    content: "script-src 'self' 'unsafe-inline'",
  };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const data = figure(DOME.flat()).paint([patch(DOME)]);
  expect(seen.contexts).to.have.length(1);
  expect(seen.vertices).to.equal(0);
  expect(countPixels(data, ([red, , blue]) => blue > red + 40)).to.be.above(3000);
});
