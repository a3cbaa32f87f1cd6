import { serve } from "@efx-orient/sat/internal";
import { perform } from "./tasks.js";

serve(perform);
