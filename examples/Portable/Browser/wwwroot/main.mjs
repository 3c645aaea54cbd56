// Runs the host under node. A page would load this same file as a module.
import { dotnet } from './_framework/dotnet.js';

const runtime = await dotnet.create();
await runtime.runMainAndExit();
