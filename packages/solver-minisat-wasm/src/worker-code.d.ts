/** The worker as one script. `efx-embed` writes it. */
export declare const CODE: string;
