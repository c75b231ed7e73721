// The package's own types cover its plugins, but not these two exports.
declare module '@custom-elements-manifest/analyzer' {
  export * as ts from 'typescript';
  export function create(options: { modules: unknown[] }): {
    modules: { declarations: { kind: string }[] }[];
  };
}
