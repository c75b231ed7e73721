import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostedAddressProblem } from '../../src/embed/address.js';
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

test('a Moodle address may hold its path in the query', () => {
  const base =
    'https://m.test/pluginfile.php?file=%2F7%2Fmod_resource%2Fcontent%2F1%2Fbezier-fit.js';
  for (const address of [base, `${base}&forcedownload=1`, base.replace('?', '?forcedownload=1&')]) {
    assert.equal(
      scriptTag(address),
      '<script defer src="https://m.test/pluginfile.php?file=/7/mod_resource/content/1/bezier-fit.js"></script>',
    );
  }
});

test('addresses that cannot work are told from those that can', () => {
  const file = '7/mod_resource/content/1/bezier-elements.js';
  for (const [path, forScript, forViewer = forScript] of [
    ['mod/resource/view.php?id=7', /address of a page.*pluginfile/],
    ['course/view.php?id=2#section-1', /address of a page/],
    ['draftfile.php/5/user/draft/81/embed.html', /a draft.*pluginfile/],
    [`tokenpluginfile.php/abc/${file}`, /personal key/],
    [`webservice/pluginfile.php/${file}?token=abc`, /personal key/],
    ['pluginfile.php?file=%2F5%2Fuser%2Fprivate%2Fa.js', /private files/],
    ['pluginfile.php/7/mod_folder/content/0/embed.html', /^none$/, /Folder/],
    [`pluginfile.php?file=/${file}`, /^none$/, /cannot find its scripts/],
    [`pluginfile.php/${file}?forcedownload=1`, /^none$/],
    ['kit/', /^none$/],
  ]) {
    const problem = (needsViewer) => hostedAddressProblem(`https://m.test/${path}`, needsViewer);
    assert.match(problem(false) ?? 'none', forScript, path);
    assert.match(problem(true) ?? 'none', forViewer, path);
  }
  assert.match(hostedAddressProblem('https://github.com/a/b/blob/main/a.js', false), /run them/);
  assert.equal(hostedAddressProblem('https://a.github.io/kit/', true), undefined);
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
