using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>A matrix in pinned memory, with any spacing of rows and columns.</summary>
internal readonly unsafe struct MatrixView<T>(T* origin, nint rowStep, nint columnStep)
    where T : unmanaged
{
    public readonly T* Origin = origin;
    public readonly nint RowStep = rowStep;
    public readonly nint ColumnStep = columnStep;

    /// <summary>A column-major matrix.</summary>
    public MatrixView(T* origin, nint columnStep)
        : this(origin, 1, columnStep)
    {
    }

    public MatrixView<T> Transposed => new(Origin, ColumnStep, RowStep);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* At(int row, int column) => Origin + row * RowStep + column * ColumnStep;

    /// <summary>The part that starts at an entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixView<T> From(int row, int column) => new(At(row, column), RowStep, ColumnStep);
}
