using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>A dense complex matrix, stored column by column.</summary>
public sealed unsafe class ComplexMatrix
{
    /// <summary>Creates a matrix of zeros.</summary>
    public ComplexMatrix(int rows, int columns)
        : this(rows, columns, new Complex[Shape.Entries(rows, columns)])
    {
    }

    /// <summary>Wraps column-major values without copying them.</summary>
    public ComplexMatrix(int rows, int columns, Complex[] values)
    {
        Shape.Require(values.Length, Shape.Entries(rows, columns));
        Rows = rows;
        Columns = columns;
        Values = values;
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>The entries, column by column.</summary>
    public Complex[] Values { get; }

    /// <summary>One entry.</summary>
    public ref Complex this[int row, int column] => ref Values[row + column * Rows];

    /// <summary>Creates an identity matrix.</summary>
    public static ComplexMatrix Identity(int size) => From(RealMatrix.Identity(size));

    /// <summary>Creates a matrix from its real part and, if there is one, its imaginary part.</summary>
    public static ComplexMatrix From(RealMatrix real, RealMatrix? imaginary = null)
    {
        Shape.Require(imaginary?.Rows ?? real.Rows, real.Rows);
        Shape.Require(imaginary?.Columns ?? real.Columns, real.Columns);
        var values = new Complex[real.Values.Length];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = new(real.Values[index], imaginary?.Values[index] ?? 0);
        }

        return new(real.Rows, real.Columns, values);
    }

    /// <summary>One column, in place.</summary>
    public Span<Complex> Column(int column) => Values.AsSpan(column * Rows, Rows);

    /// <summary>The product this · other.</summary>
    public ComplexMatrix Multiply(ComplexMatrix other)
    {
        Shape.Require(other.Rows, Columns);
        var result = new ComplexMatrix(Rows, other.Columns);
        fixed (Complex* left = Values, right = other.Values, target = result.Values)
        {
            new Product<Complex>(Rows, other.Columns, Columns, 1, new(left, Rows), new(right, Columns), new(target, Rows)).Run();
        }

        return result;
    }

    /// <summary>The product this · vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex[] Multiply(ReadOnlySpan<Complex> vector)
    {
        Shape.Require(vector.Length, Columns);
        var result = new Complex[Rows];
        fixed (Complex* values = Values, target = result)
        {
            for (var column = 0; column < Columns; column++)
            {
                Vectors.AddScaled(Rows, vector[column], values + column * Rows, target);
            }
        }

        return result;
    }

    /// <summary>Adds factor · other to this matrix.</summary>
    public void AddScaled(Complex factor, ComplexMatrix other)
    {
        Shape.Require(other.Rows, Rows);
        Shape.Require(other.Columns, Columns);
        fixed (Complex* source = other.Values, target = Values)
        {
            Vectors.AddScaled(Values.Length, factor, source, target);
        }
    }

    /// <summary>Adds factor · other to this matrix.</summary>
    public void AddScaled(Complex factor, RealMatrix other)
    {
        Shape.Require(other.Rows, Rows);
        Shape.Require(other.Columns, Columns);
        fixed (double* source = other.Values)
        fixed (Complex* target = Values)
        {
            Vectors.AddScaled(Values.Length, factor, source, target);
        }
    }

    /// <summary>A copy of the top-left square block.</summary>
    public ComplexMatrix Leading(int size)
    {
        var result = new ComplexMatrix(size, size);
        for (var column = 0; column < size; column++)
        {
            Column(column)[..size].CopyTo(result.Column(column));
        }

        return result;
    }

    /// <summary>A copy with its own values.</summary>
    public ComplexMatrix Clone() => new(Rows, Columns, (Complex[])Values.Clone());
}
