using System.Collections.Concurrent;

namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>−ω² Ma(ω), with Ma = ρ Σ BᵀZ(ω)B over the cuts of a surface. Cuts of one shape share their Z.</summary>
internal sealed class StripTerm : Term
{
    private readonly StokesStrips load;
    private readonly Surface surface;
    private readonly List<List<Cut>> families = [];
    private readonly ConcurrentDictionary<IStripScheme, Lazy<List<SampledCuts>>> samplings = [];

    public StripTerm(StokesStrips load, Surface surface, List<Cut> cuts)
        : base(surface.Body.Name)
    {
        (this.load, this.surface) = (load, surface);
        foreach (var cut in cuts)
        {
            if (families.Find(family => family[0].IsLike(cut)) is not { } family)
            {
                families.Add(family = []);
            }

            family.Add(cut);
        }
    }

    public override bool IsSymmetric => load.Scheme == StripScheme.Spectral;

    public override int Order => 2;

    public override (int[] Rows, int[] Columns) Entries
    {
        get
        {
            var blocks = Sampled(load.SchemeAt(0, surface)).SelectMany(family => family.Blocks, (_, cut) => cut.Unknowns).ToList();
            return ([.. blocks.SelectMany(block => block.SelectMany(_ => block))],
                [.. blocks.SelectMany(block => block.SelectMany(unknown => Enumerable.Repeat(unknown, block.Length)))]);
        }
    }

    public override void AddTo(Condition condition, ReadOnlySpan<int> slots, Span<Complex> values)
    {
        var entry = 0;
        foreach (var (cuts, inertia) in Families(condition))
        {
            foreach (var cut in cuts.Blocks)
            {
                foreach (var value in Sandwich(cut.Coefficients, inertia).Values)
                {
                    values[slots[entry++]] += value;
                }
            }
        }
    }

    public override void Apply(Condition condition, ReadOnlySpan<Complex> vector, Span<Complex> result)
    {
        foreach (var (cuts, inertia) in Families(condition))
        {
            cuts.Apply(inertia, vector, result);
        }
    }

    public override Func<Condition, ComplexMatrix> Project(RealMatrix basis)
    {
        var stacks = new ConcurrentDictionary<SampledCuts, Lazy<RealMatrix>>();
        return condition =>
        {
            var sum = new ComplexMatrix(basis.Columns, basis.Columns);
            foreach (var (cuts, inertia) in Families(condition))
            {
                sum.AddScaled(1, Sandwich(stacks.GetOrAdd(cuts, _ => new Lazy<RealMatrix>(() => cuts.Stack(basis))).Value, inertia));
            }

            return sum;
        };
    }

    /// <summary>Σ BᵀZB over a stack of B's. Seen as one wide matrix, the whole stack is multiplied by Z at once.</summary>
    private static ComplexMatrix Sandwich(RealMatrix stack, ComplexMatrix inertia)
    {
        var wide = new RealMatrix(inertia.Rows, stack.Values.Length / inertia.Rows, stack.Values);
        return ComplexParts.Map(
            inertia, part => stack.TransposeMultiply(new RealMatrix(stack.Rows, stack.Columns, part.Multiply(wide).Values)));
    }

    /// <summary>Each family of like cuts, with its −ω²ρZ.</summary>
    private IEnumerable<(SampledCuts Cuts, ComplexMatrix Inertia)> Families(Condition condition)
    {
        if (condition.Omega == 0)
        {
            yield break;
        }

        var scheme = load.SchemeAt(condition.Omega.Magnitude, surface);
        foreach (var cuts in Sampled(scheme))
        {
            var unit = scheme.Inertia(cuts.Shape, condition.Omega / load.KinematicViscosity);
            var inertia = new ComplexMatrix(unit.Rows, unit.Columns);
            inertia.AddScaled(condition.Rate(2) * load.Fluid.Density, unit);
            yield return (cuts, inertia);
        }
    }

    private List<SampledCuts> Sampled(IStripScheme scheme) => samplings.GetOrAdd(
        scheme, _ => new Lazy<List<SampledCuts>>(() => families.ConvertAll(family => new SampledCuts(surface, family, scheme)))).Value;
}
