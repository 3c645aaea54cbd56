using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using PascalMinus.Embedding;
using Perfolizer.Horology;

if (args is ["memory"])
{
    Memory.Report();
    return;
}

Type[] contests = [typeof(ReadyFormula), typeof(BusinessFormulas), typeof(FirstResult), typeof(Recursion)];
if (args is ["turns"])
{
    Array.ForEach(contests, Turns.Report);
    return;
}

// In this process, so that the solution is not built once more for each benchmark.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(200)).WithWarmupCount(20).WithIterationCount(20);
BenchmarkSwitcher.FromTypes(contests).Run(args is [] ? ["--filter", "*"] : args, DefaultConfig.Instance.AddJob(job));
