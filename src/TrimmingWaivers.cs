using System.Diagnostics.CodeAnalysis;

// A compiler reflects on types that only the text of a formula or a script names, which the trimmer's analysis cannot follow.
// There are four sorts, and each is kept in its own way. .ci/trimmed runs a trimmed host to show that this is enough.
//   the runtime          all of it, by Runtime/ILLink.Descriptors.xml
//   .NET's own members   by Hosting/Formulas/Preservation.cs
//   the host's types     by the host, with PascalOptions.Preserve; a member that is gone is an error in the formula
//   a script's types     they are made after trimming
[assembly: UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2057", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2062", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2065", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2077", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2080", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2087", Justification = "Kept as listed above.")]
[assembly: UnconditionalSuppressMessage("Trimming", "IL2090", Justification = "Kept as listed above.")]

// Preservation also shows Native AOT the generic code that formulas need, and nothing is emitted there.
[assembly: UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Compiled ahead, or refused with the cause.")]

// A browser's build drops the debugger's attributes from existing code. A debug build only writes them into new code.
[assembly: UnconditionalSuppressMessage("Trimming", "IL2045", Justification = "They are written, never read.")]
