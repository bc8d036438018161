namespace FsiFramework.Numerics.Tests;

internal enum Support
{
    Free,
    Cantilever,
    Simple,
}

/// <summary>A rectangular plate of Bogner-Fox-Schmit elements, with unit rigidity and unit mass per area.</summary>
internal sealed record Plate(SparseMatrix Stiffness, SparseMatrix Mass, double[] Coordinates)
{
    private const double Poisson = 0.3;

    public static Plate Create(int cellsX, int cellsY, Support support, double length = 1, double width = 0.7)
    {
        var (stiffness, mass) = Element(length / cellsX, width / cellsY);

        // Along each axis, index 2n is the value at node n and 2n + 1 the slope.
        var numbers = new int[2 * cellsX + 2, 2 * cellsY + 2];
        var coordinates = new List<double>();
        for (var node = 0; node < (cellsX + 1) * (cellsY + 1); node++)
        {
            var (nodeX, nodeY) = Math.DivRem(node, cellsY + 1);
            for (var kind = 0; kind < 4; kind++)
            {
                var (i, j) = (2 * nodeX + kind / 2, 2 * nodeY + kind % 2);
                var held = support == Support.Simple
                    ? i == 0 || j == 0 || i == 2 * cellsX || j == 2 * cellsY
                    : support == Support.Cantilever && i < 2;
                numbers[i, j] = held ? -1 : coordinates.Count / 3;
                if (!held)
                {
                    coordinates.AddRange([nodeX * length / cellsX, nodeY * width / cellsY, 0]);
                }
            }
        }

        DenseBlock[] stiffnesses = new DenseBlock[cellsX * cellsY], masses = new DenseBlock[cellsX * cellsY];
        for (var cell = 0; cell < masses.Length; cell++)
        {
            var unknowns = new int[16];
            for (var local = 0; local < 16; local++)
            {
                unknowns[local] = numbers[2 * (cell / cellsY) + local / 4, 2 * (cell % cellsY) + local % 4];
            }

            (stiffnesses[cell], masses[cell]) = (new(unknowns, unknowns, stiffness), new(unknowns, unknowns, mass));
        }

        var size = coordinates.Count / 3;
        return new(SparseMatrix.Assemble(size, stiffnesses), SparseMatrix.Assemble(size, masses), [.. coordinates]);
    }

    /// <summary>The integrals, row by row, of products of two derivatives of the four Hermite cubics of an interval.</summary>
    public static double[] Integrals(double size, int leftOrder, int rightOrder)
    {
        var integrals = new double[16];
        foreach (var (t, weight) in Quadrature.Gauss(4))
        {
            double[] left = Cubics(size, t, leftOrder), right = Cubics(size, t, rightOrder);
            for (var entry = 0; entry < 16; entry++)
            {
                integrals[entry] += left[entry / 4] * right[entry % 4] * weight * size;
            }
        }

        return integrals;
    }

    private static double[] Cubics(double h, double t, int order) => order switch
    {
        0 => [1 - t * t * (3 - 2 * t), h * t * (1 - t) * (1 - t), t * t * (3 - 2 * t), h * t * t * (t - 1)],
        1 => [6 * t * (t - 1) / h, (1 - t) * (1 - 3 * t), -6 * t * (t - 1) / h, t * (3 * t - 2)],
        _ => [(12 * t - 6) / (h * h), (6 * t - 4) / h, -(12 * t - 6) / (h * h), (6 * t - 2) / h],
    };

    private static (double[] Stiffness, double[] Mass) Element(double sizeX, double sizeY)
    {
        double[] stiffness = new double[256], mass = new double[256];
        Add(mass, 1, 0, 0, 0, 0);
        Add(stiffness, 1, 2, 2, 0, 0);
        Add(stiffness, 1, 0, 0, 2, 2);
        Add(stiffness, 2 * (1 - Poisson), 1, 1, 1, 1);
        Add(stiffness, Poisson, 2, 0, 0, 2);
        Add(stiffness, Poisson, 0, 2, 2, 0);
        return (stiffness, mass);

        void Add(double[] target, double factor, int leftX, int rightX, int leftY, int rightY)
        {
            double[] x = Integrals(sizeX, leftX, rightX), y = Integrals(sizeY, leftY, rightY);
            for (var entry = 0; entry < 256; entry++)
            {
                var (row, column) = Math.DivRem(entry, 16);
                target[entry] += factor * x[row / 4 * 4 + column / 4] * y[row % 4 * 4 + column % 4];
            }
        }
    }
}
