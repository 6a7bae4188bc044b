declare module 'sql.js/dist/sql-wasm-browser.js' {
  export default function load(options: { wasmBinary: ArrayBuffer }): Promise<import('sql.js').SqlJsStatic>;
}
