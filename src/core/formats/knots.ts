/**
 * Rhino lists one knot fewer at each end than the textbooks, so its lists read as a degree that is
 * two lower. Ends that repeat too often for that degree give them away.
 */
export function knotNotice(knots: number[], pointCount: number): string | false {
  const degree = knots.length - pointCount + 1;
  const isShort =
    degree > 2 && knots[0] === knots[degree - 1] && knots.at(-1) === knots.at(-degree);
  const meant = degree === 3 ? 'A cubic' : `Degree ${degree}`;
  return (
    isShort &&
    `These knots give degree ${degree - 2}. ${meant} needs one more knot at each end than Rhino lists.`
  );
}
