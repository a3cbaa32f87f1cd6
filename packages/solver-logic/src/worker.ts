import { serve } from "@efx-orient/sat/internal";
import { solve } from "./solve.js";

serve(solve);
