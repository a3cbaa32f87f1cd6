import { serve } from "@efx-orient/sat/adapter";
import { perform } from "./tasks.js";

serve(perform);
