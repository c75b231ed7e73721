import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFragment } from '../../src/embed/fragment.js';
import { addressOf, scriptTag, snippetFor, viewerLink } from '../../src/embed/snippets.js';
import { arch } from '../support/embedding.js';
import { fc } from '../support/property.js';

/** Moodle's default emoticons, then what its TeX and address filters look for. */
const REWRITTEN = [
  ...':-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o P-| 8-[ xx-P |-. }-]'.split(
    ' ',
  ),
  ...['(grr)', '(h)', '(heart)', '(y)', '(n)', '(martin)', '( )'],
  ...['\\(', '\\[', '$$', 'https://', 'www.'],
];
const text = fc.string({
  unit: fc.constantFrom(...REWRITTEN, ...'<>&"\'+%#=?,é \n'),
  maxLength: 6,
});
const decoded = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

test('plain scenes give plain snippets', () => {
  const scene = arch('/kit');
  assert.equal(
    snippetFor('page', scene),
    '<script defer src="/kit/bezier-curve.js"></script>\n<bezier-curve points="0,0 1,2 3,0" t="0.25">An arch</bezier-curve>',
  );
  assert.equal(
    snippetFor('markdown', scene),
    '<div class="bezier-curve" data-points="0,0 1,2 3,0" data-t="0.25">An arch</div>',
  );
  assert.equal(viewerLink(scene), '/kit/embed.html#bezier-curve?points=0,0+1,2+3,0&t=0.25');
});

test('the base may be a folder, a script or the viewer', () => {
  for (const base of ['/a', '/a/', ' /a/bezier-fit.js?forcedownload=1', '/a/embed.html#b?c=d/e']) {
    assert.equal(addressOf(base, 'embed.html'), '/a/embed.html');
  }
  assert.equal(addressOf('', 'embed.html'), 'embed.html');
  assert.match(scriptTag('/a/bezier-fit.js?forcedownload=1'), /src="\/a\/bezier-fit.js"/);
});

test('no Moodle snippet holds anything that its filters rewrite', () => {
  fc.assert(
    fc.property(text, text, (label, fallback) => {
      const scene = { ...arch('/kit'), attributes: { label }, text: fallback };
      for (const host of ['moodle', 'forum', 'canvas']) {
        // As an editor saves it, with most entities decoded.
        const saved = decoded(snippetFor(host, scene));
        assert.deepEqual(
          REWRITTEN.filter((sign) => saved.includes(sign)),
          [],
        );
      }
      assert.deepEqual(readFragment(new URL(viewerLink(scene), 'file:///').hash), [
        scene.tag,
        { label },
      ]);
    }),
    { numRuns: 1000 },
  );
});
