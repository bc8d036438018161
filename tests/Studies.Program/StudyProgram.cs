using FsiFramework.DynamicStiffness;
using FsiFramework.Host;
using FsiFramework.HybridPlateFlow;
using FsiFramework.Standard;

namespace FsiFramework.Studies.Program;

public static class StudyProgram
{
    public static FsiHost CreateHost() => new FsiHostBuilder()
        .AddPlugin<StandardPlugin>().AddPlugin<HybridPlateFlowPlugin>().AddPlugin<DynamicStiffnessPlugin>().Add<FormulaSolver>().Build();

    private static int Main(string[] args) => CreateHost().Run(args);
}
