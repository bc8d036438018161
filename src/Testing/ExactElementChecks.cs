namespace FsiFramework.Testing;

/// <summary>The checks that any exact element must pass. It has no mesh to refine, so its members are checked one at a time.</summary>
/// <param name="element">The element.</param>
/// <param name="line">The member to make from it.</param>
public sealed class ExactElementChecks(IExactElement element, Segment line)
{
    private const double Rounding = 1e-9;

    private int Size => element.Layout.Count;

    /// <summary>Runs every check.</summary>
    public void All()
    {
        Symmetry();
        RigidBody();
        PositiveMass();
    }

    /// <summary>The dynamic stiffness is symmetric, from rest to far above the first resonance.</summary>
    public void Symmetry()
    {
        foreach (var (harmonic, member) in Members())
        {
            foreach (var omega in new[] { 0, 0.7, 31.4 }.Select(share => share * FirstResonance(member)))
            {
                var matrix = Stiffness(member, new Condition(omega));
                var pairs = Enumerable.Range(0, Size)
                    .SelectMany(row => Enumerable.Range(0, row), (row, column) => (Row: row, Column: column));
                CheckFailedException.Unless(
                    pairs.All(at => (matrix[at.Row, at.Column] - matrix[at.Column, at.Row]).Magnitude
                        <= Rounding * Math.Sqrt((matrix[at.Row, at.Row] * matrix[at.Column, at.Column]).Magnitude)),
                    $"The stiffness of harmonic {harmonic} is not symmetric at {omega:G4} rad/s.");
            }
        }
    }

    /// <summary>The motions that the element calls rigid need no force at rest.</summary>
    public void RigidBody()
    {
        foreach (var (harmonic, member) in Members())
        {
            var matrix = Stiffness(member, Condition.Steady);
            foreach (var (start, end) in element.RigidMotions(line.Start, line.Length, harmonic)
                .Zip(element.RigidMotions(line.End, line.Length, harmonic)))
            {
                Complex[] motion = [.. start.Concat(end).Select(value => (Complex)value)];
                var scale = motion.Select((value, index) => value.Magnitude * Math.Sqrt(matrix[index, index].Magnitude)).Sum();
                CheckFailedException.Unless(
                    matrix.Multiply(motion).Index()
                        .All(force => force.Item.Magnitude <= Rounding * scale * Math.Sqrt(matrix[force.Index, force.Index].Magnitude)),
                    $"A rigid motion of harmonic {harmonic} needs a force.");
            }
        }
    }

    /// <summary>Below the first resonance, inertia lowers the stiffness of every motion.</summary>
    public void PositiveMass()
    {
        foreach (var (harmonic, member) in Members())
        {
            var (still, moving) = (Stiffness(member, Condition.Steady),
                Stiffness(member, new Condition(FirstResonance(member) / 4, Losses: 0)));
            var inertia = new RealMatrix(Size, Size, [.. still.Values.Zip(moving.Values, (first, second) => (first - second).Real)]);
            var values = DenseEigen.Symmetric(inertia).Values;
            CheckFailedException.Unless(values[^1] > 0 && values[0] > -Rounding * values[^1],
                $"The mass of harmonic {harmonic} is not positive.");
        }
    }

    /// <summary>An angular frequency within a factor of two above the member's first with both ends clamped.</summary>
    private static double FirstResonance(Member member)
    {
        var omega = 1e-6;
        while (member.ClampedModesBelow(new Condition(omega, Losses: 0)) == 0)
        {
            omega *= 2;
            CheckFailedException.Unless(omega < 1e15, "The member counts no clamped mode at any frequency.");
        }

        return omega;
    }

    private IEnumerable<(int Harmonic, Member Member)> Members() =>
        Enumerable.Range(element.Series?.First ?? 0, element.Series is null ? 1 : 3)
        .Select(harmonic => (harmonic, element.CreateMember(new MemberDefinition(line, harmonic))));

    private ComplexMatrix Stiffness(Member member, Condition condition)
    {
        var matrix = new ComplexMatrix(Size, Size);
        member.Stiffness(condition, matrix.Values);
        return matrix;
    }
}
