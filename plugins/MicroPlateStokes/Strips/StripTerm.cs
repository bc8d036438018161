using System.Collections.Concurrent;

namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>−ω² Ma(ω), with Ma = ρ Σ BᵀZ(ω)B over the cuts of a surface. Cuts of one shape share their Z.</summary>
internal sealed class StripTerm : Term
{
    private readonly StokesStrips load;
    private readonly Surface surface;
    private readonly List<List<Cut>> families = [];
    private readonly ConcurrentDictionary<IStripScheme, Lazy<SampledCut[][]>> samplings = [];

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
            var blocks = Sampled(load.SchemeAt(0, surface)).SelectMany(family => family, (_, cut) => cut.Unknowns).ToList();
            return ([.. blocks.SelectMany(block => block.SelectMany(_ => block))],
                [.. blocks.SelectMany(block => block.SelectMany(unknown => Enumerable.Repeat(unknown, block.Length)))]);
        }
    }

    public override void AddTo(Condition condition, ReadOnlySpan<int> slots, Span<Complex> values)
    {
        var entry = 0;
        foreach (var (cuts, inertia) in Families(condition))
        {
            foreach (var cut in cuts)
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
            foreach (var (_, unknowns, coefficients) in cuts)
            {
                var local = new Complex[unknowns.Length];
                for (var i = 0; i < local.Length; i++)
                {
                    local[i] = vector[unknowns[i]];
                }

                var forces = coefficients.TransposeMultiply(inertia.Multiply(coefficients.Multiply(local)));
                for (var i = 0; i < forces.Length; i++)
                {
                    result[unknowns[i]] += forces[i];
                }
            }
        }
    }

    public override Func<Condition, ComplexMatrix> Project(RealMatrix basis)
    {
        var stacks = new ConcurrentDictionary<SampledCut[], Lazy<RealMatrix>>();
        return condition =>
        {
            var sum = new ComplexMatrix(basis.Columns, basis.Columns);
            foreach (var (cuts, inertia) in Families(condition))
            {
                sum.AddScaled(1, Sandwich(stacks.GetOrAdd(cuts, _ => new Lazy<RealMatrix>(() => Stack(cuts, basis))).Value, inertia));
            }

            return sum;
        };
    }

    /// <summary>The coefficients of a basis on several cuts, one cut above the next.</summary>
    private static RealMatrix Stack(SampledCut[] cuts, RealMatrix basis)
    {
        var height = cuts[0].Coefficients.Rows;
        var stack = new RealMatrix(height * cuts.Length, basis.Columns);
        Parallelism.For(cuts.Length, index =>
        {
            var projected = cuts[index].Apply(basis);
            for (var column = 0; column < basis.Columns; column++)
            {
                projected.Column(column).CopyTo(stack.Column(column)[(index * height)..]);
            }
        });
        return stack;
    }

    /// <summary>Σ BᵀZB over a stack of B's. Seen as one wide matrix, the whole stack is multiplied by Z at once.</summary>
    private static ComplexMatrix Sandwich(RealMatrix stack, ComplexMatrix inertia)
    {
        var wide = new RealMatrix(inertia.Rows, stack.Values.Length / inertia.Rows, stack.Values);
        return ComplexMatrix.From(Part(value => value.Real), Part(value => value.Imaginary));

        RealMatrix Part(Converter<Complex, double> select) => stack.TransposeMultiply(new RealMatrix(
            stack.Rows, stack.Columns, new RealMatrix(inertia.Rows, inertia.Columns, Array.ConvertAll(inertia.Values, select))
                .Multiply(wide).Values));
    }

    /// <summary>Each family of like cuts, with its −ω²ρZ.</summary>
    private IEnumerable<(SampledCut[] Cuts, ComplexMatrix Inertia)> Families(Condition condition)
    {
        if (condition.Omega == 0)
        {
            yield break;
        }

        var scheme = load.SchemeAt(condition.Omega.Magnitude, surface);
        foreach (var cuts in Sampled(scheme))
        {
            var unit = scheme.Inertia(cuts[0].Cut, condition.Omega / load.KinematicViscosity);
            var inertia = new ComplexMatrix(unit.Rows, unit.Columns);
            inertia.AddScaled(condition.Rate(2) * load.Fluid.Density, unit);
            yield return (cuts, inertia);
        }
    }

    private SampledCut[][] Sampled(IStripScheme scheme) => samplings.GetOrAdd(scheme, _ => new Lazy<SampledCut[][]>(() =>
        [.. families.Select(family => Sample(family, scheme))])).Value;

    private SampledCut[] Sample(List<Cut> cuts, IStripScheme scheme)
    {
        var sampled = new SampledCut[cuts.Count];
        Parallelism.For(cuts.Count, index => sampled[index] = SampledCut.Of(surface, cuts[index], scheme));
        return sampled;
    }
}
