namespace FsiFramework.DynamicStiffness.Motions;

/// <summary>A complex symmetric 2 × 2 matrix.</summary>
internal readonly record struct Symmetric(Complex K11, Complex K12, Complex K22)
{
    /// <summary>xᴴ K x.</summary>
    public Complex Form(Complex first, Complex second) => K11.Times(first.Squared()) + K22.Times(second.Squared())
        + K12.Times(2 * (first.Real * second.Real + first.Imaginary * second.Imaginary));
}

/// <summary>The dynamic stiffness of one motion over one length, split by symmetry about the middle.</summary>
/// <param name="Even">Ks, which gives the forces on the far end from its freedoms when the near end mirrors it.</param>
/// <param name="Odd">Ka, the same when the near end moves against the mirror image.</param>
/// <param name="Mirror">The sign that the first freedom takes in the mirror; the second takes the other.</param>
internal readonly record struct Stiffness(Symmetric Even, Symmetric Odd, double Mirror)
{
    /// <summary>The forces on the end s = 0 from its own freedoms.</summary>
    public Block AtStart
    {
        get
        {
            var coupling = (Even.K12 + Odd.K12).Times(-0.5);
            return new Block((Even.K11 + Odd.K11).Times(0.5), coupling, coupling, (Even.K22 + Odd.K22).Times(0.5));
        }
    }

    /// <summary>The forces on the end s = L from its own freedoms.</summary>
    public Block AtEnd
    {
        get
        {
            var coupling = (Even.K12 + Odd.K12).Times(0.5);
            return new Block((Even.K11 + Odd.K11).Times(0.5), coupling, coupling, (Even.K22 + Odd.K22).Times(0.5));
        }
    }

    /// <summary>The forces on the end s = 0 from the freedoms of the end s = L.</summary>
    public Block Across
    {
        get
        {
            var coupling = (Even.K12 - Odd.K12).Times(Mirror / 2);
            return new Block((Even.K11 - Odd.K11).Times(Mirror / 2), coupling, -coupling, (Even.K22 - Odd.K22).Times(-Mirror / 2));
        }
    }

    /// <summary>The forces on the end s = L when both ends have the same freedoms, without the cancellation of adding two blocks.</summary>
    public Block AtEndInStep => Mirror > 0 ? new(Even.K11, Odd.K12, Even.K12, Odd.K22) : new(Odd.K11, Even.K12, Odd.K12, Even.K22);

    /// <summary>The same for the end s = 0.</summary>
    public Block AtStartInStep => AtEndInStep with { M12 = -AtEndInStep.M12, M21 = -AtEndInStep.M21 };

    /// <summary>dᴴ K d, in a form that loses nothing to a large rigid translation.</summary>
    public Complex Form(in Pair start, in Pair end)
    {
        var (first, second) = (start.First.Times(Mirror), start.Second.Times(-Mirror));
        return (Even.Form(end.First + first, end.Second + second) + Odd.Form(end.First - first, end.Second - second)).Times(0.5);
    }
}
