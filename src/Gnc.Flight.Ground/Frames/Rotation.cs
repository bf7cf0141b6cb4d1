using Gnc.Flight.Ground.Gravity;

namespace Gnc.Flight.Ground.Frames;

/// <summary>A change of axes. Its rows are the new axes, written in the old ones.</summary>
internal readonly record struct Rotation(Cartesian X, Cartesian Y, Cartesian Z)
{
    public const double Arcsecond = Math.PI / 648000;

    public static Rotation Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    public Cartesian Apply(Cartesian vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    public Cartesian Undo(Cartesian vector) => vector.X * X + vector.Y * Y + vector.Z * Z;

    /// <summary>These axes, turned anticlockwise about their own x.</summary>
    public Rotation AboutX(double angle) => this with { Y = Mix(Y, Z, angle), Z = Mix(Z, Y, -angle) };

    public Rotation AboutY(double angle) => this with { Z = Mix(Z, X, angle), X = Mix(X, Z, -angle) };

    public Rotation AboutZ(double angle) => this with { X = Mix(X, Y, angle), Y = Mix(Y, X, -angle) };

    private static Cartesian Mix(Cartesian axis, Cartesian towards, double angle)
    {
        Numerics.Elementary.SinCos(angle, out double sin, out double cos);
        return cos * axis + sin * towards;
    }
}
