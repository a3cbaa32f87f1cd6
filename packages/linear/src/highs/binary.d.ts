/** The WebAssembly, deflated and in base64. `efx-embed` writes it. */
export declare const BINARY: string;
