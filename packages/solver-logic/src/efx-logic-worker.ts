import { serve } from "@efx-orient/sat/adapter";
import { solve } from "./solve.js";

serve(solve);
