// npm runs this after installing a checkout, before packing it, and when a user installs from git.
import { ensureBuild, isCheckout } from "./setup/project.js";
import { main } from "./setup/run.js";

await main(() => isCheckout && ensureBuild());
