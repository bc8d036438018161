using FsiFramework.Host;
using FsiFramework.MicroPlateStokes;
using FsiFramework.Reporting;
using FsiFramework.Standard;

return new FsiHostBuilder()
    .AddPlugin<StandardPlugin>()
    .AddPlugin<ReportingPlugin>()
    .AddPlugin<MicroPlateStokesPlugin>()
    .AddExamples(typeof(Program).Assembly)
    .Build()
    .Run(args);
