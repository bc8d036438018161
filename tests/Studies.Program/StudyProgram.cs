using FsiFramework.DynamicStiffness;
using FsiFramework.Host;
using FsiFramework.HybridPlateFlow;
using FsiFramework.Standard;

namespace FsiFramework.Studies.Program;

public static class StudyProgram
{
    public static FsiHost CreateHost() => FormulaParts().AddPlugin<HybridPlateFlowPlugin>().Build();

    public static FsiHostBuilder FormulaParts() =>
        new FsiHostBuilder().AddPlugin<StandardPlugin>().AddPlugin<DynamicStiffnessPlugin>().Add<FormulaSolver>();

    private static int Main(string[] args) => CreateHost().Run(args);
}
