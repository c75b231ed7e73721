import { EYE, NEAR } from './camera.js';

/** How far lines are drawn in front of their true depth, as a share of it, to win over a patch they lie on. */
export const LIFT = 0.004;

/** Where the lamp is, as the eye sees it, in radii. */
export const LAMP = [-1.9, 2.1, -2.5];

// Shader text ships as it is written, so its comments are out here.

/** `seen` gives a point as the eye sees it, looking along −z; `clip` projects that. */
const CAMERA = `precision highp float;
uniform mat3 turn;
uniform vec4 lens;
vec3 seen(vec3 p){return p*turn-vec3(0,0,${EYE});}
vec4 clip(vec3 e){return vec4(e.xy*lens.xy-lens.zw*e.z,-e.z-2.*${NEAR},-e.z);}`;

/** Goes before a patch's shaders for a colour map or stripes, which a plain patch need not pay for. */
export const PATTERNED = '#define PATTERNED\n';

export const PATCH_VERTEX = `${CAMERA}
attribute vec3 position,normal;
varying vec3 e,facing;
#ifdef PATTERNED
attribute float value;
varying float level;
#endif
void main(){e=seen(position);facing=normal*turn;gl_Position=clip(e);
#ifdef PATTERNED
level=value;
#endif
}`;

/**
 * One lamp moves with the eye, above it and to its left. It is near, so that even a flat patch is
 * lit unevenly. Light wraps round past the terminator and falls off where the surface turns from the
 * eye; shade deepens the colour instead of greying it. `lightSurface` is the same model.
 */
export const PATCH_FRAGMENT = `#extension GL_OES_standard_derivatives:enable
precision highp float;
uniform vec3 color;
varying vec3 e,facing;
#ifdef PATTERNED
uniform vec3 low,high;
uniform float zebra;
varying float level;
#endif
void main(){
vec3 n=normalize(gl_FrontFacing?facing:-facing),v=normalize(-e),l=normalize(vec3(${LAMP})-e),c=color;
float key=.5+.5*dot(n,l),gloss=max(dot(n,normalize(l+v)),0.);
#ifdef PATTERNED
float wave=sin(20.*asin(.99*reflect(-v,n).y));
c=mix(c,level<0.?low:high,min(abs(level),1.));
c=mix(c,mix(c*.15,.8+c*.2,clamp(.5+wave/(fwidth(wave)+.001),0.,1.)),zebra);
#endif
c*=mix(c*.3+.16,vec3(1),key*key*(.7+.45*abs(dot(n,v))));
gl_FragColor=vec4(mix(c,vec3(1),.36*pow(gloss,28.)),1);}`;

/** Each segment is a rectangle a pixel larger than its stroke; `at` is in pixels from its start. */
export const LINE_VERTEX = `${CAMERA}
uniform vec2 size;
uniform vec3 pen;
attribute vec2 corner;
attribute vec3 from,to;
varying vec4 at;
void main(){
vec4 a=clip(seen(from)*${1 - LIFT}),b=clip(seen(to)*${1 - LIFT}),p=mix(a,b,corner.x);
vec2 d=(b.xy/b.w-a.xy/a.w)*size*.5,o=vec2(corner.x*2.-1.,corner.y)*(pen.x+1.);
float l=length(d);
d=l>.001?d/l:vec2(1,0);
at=vec4(o.x+corner.x*l,o.y,l,0);
gl_Position=min(a.w,b.w)<${NEAR}?vec4(2,2,2,1):vec4(p.xy/p.w+(d*o.x+vec2(-d.y,d.x)*o.y)*2./size,p.z/p.w,1);}`;

/**
 * `pen` is half the width, the dash, and the opacity. Translucent segments get square ends, because
 * round ones would overlap and show each joint.
 */
export const LINE_FRAGMENT = `precision highp float;
uniform vec3 color,pen;
varying vec4 at;
void main(){
float past=max(max(-at.x,at.x-at.z),0.);
if(pen.z<1.&&at.z>.001&&past>0.||pen.y>0.&&mod(at.x,2.*pen.y)>pen.y)discard;
gl_FragColor=vec4(color,1)*pen.z*clamp(pen.x+.5-length(vec2(past,at.y)),0.,1.);}`;

export const FACE_VERTEX = `${CAMERA}
attribute vec3 position;
void main(){gl_Position=clip(seen(position)*${1 - LIFT});}`;

export const FACE_FRAGMENT = `precision highp float;
uniform vec3 color,pen;
void main(){gl_FragColor=vec4(color,1)*pen.z;}`;
