/** `[x, y]` or `[x, y, z]`. */
export type Point = number[];

/** A Bézier curve, given by its control points. */
export type Curve = Point[];

/** A patch's control points in rows: `u` runs along a row and `v` across the rows. */
export type Net = Point[][];
