#!/usr/bin/env node
require("../dist/efx.cjs");
