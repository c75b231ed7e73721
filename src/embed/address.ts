// Addresses that a teacher is likely to copy for the kit's files, and that cannot work for students.

export const HIDING_WARNING =
  'Do not hide or restrict that resource: the figures would still work for you, but for no student. To keep it out of sight, put it in a section of its own at the end of the course.';

const COPY_INSTEAD =
  'Set the File resource’s Appearance → Display to “Open”, open it from the course page, and copy the address, which has pluginfile.php in it.';

interface Mistake {
  pattern: RegExp;
  problem: string;
  /** A script loads from there, but embed.html does not run. */
  isViewerOnly?: boolean;
}

const MISTAKES: Mistake[] = [
  {
    pattern: /\/draftfile\.php/,
    problem: `This is a draft, which only you can open, and only for a few days. Save the resource first. ${COPY_INSTEAD}`,
  },
  {
    pattern: /\/(tokenpluginfile|webservice\/pluginfile)\.php/,
    problem: `This address works through your personal key, which students must not get. ${COPY_INSTEAD}`,
  },
  {
    pattern: /\/pluginfile\.php.*\/user\/private\//,
    problem: `Only you can open your private files. Upload the file to a File resource. ${COPY_INSTEAD}`,
  },
  {
    pattern: /\/pluginfile\.php.*\/mod_folder\//,
    problem: `A Folder resource downloads embed.html and does not show it. Use a File resource. ${COPY_INSTEAD}`,
    isViewerOnly: true,
  },
  {
    pattern: /\/pluginfile\.php\?/,
    problem:
      'With ?file= in its address, embed.html cannot find its scripts. Put the files on another web host, or download the figure as one file.',
    isViewerOnly: true,
  },
  {
    pattern: /^[^?#]*(?<!\/pluginfile)\.php([?#]|$)/,
    problem: `This is the address of a page, not of the file. ${COPY_INSTEAD}`,
  },
  {
    pattern:
      /^https?:\/\/([^/]+\.)?((drive|docs)\.google\.com|dropbox\.com|sharepoint\.com|1drv\.ms|onedrive\.live\.com|github\.com|raw\.githubusercontent\.com)\//,
    problem:
      'This site shows or downloads files, but does not let a page run them. Use a Moodle File resource, or a web host such as GitHub Pages.',
  },
];

/**
 * Why students could not load the kit from `address`, and what to copy instead. Links and frames
 * need the viewer, embed.html, as well as the script.
 */
export function hostedAddressProblem(address: string, needsViewer: boolean): string | undefined {
  const plain = address.trim().replace(/%2F/gi, '/');
  return MISTAKES.find(
    ({ pattern, isViewerOnly }) => (needsViewer || !isViewerOnly) && pattern.test(plain),
  )?.problem;
}
