namespace Gnc.Flight.Ground.Gravity;

/// <summary>A vector with operators, for truth models. The core's own vector travels only by reference.</summary>
internal readonly record struct Cartesian(double X, double Y, double Z)
{
    // IEEE 754 rounds a square root correctly, so this is the same on every platform.
    public double Norm => Math.Sqrt(Dot(this));

    public Cartesian Unit => (1 / Norm) * this;

    public static Cartesian operator +(Cartesian a, Cartesian b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Cartesian operator -(Cartesian a, Cartesian b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Cartesian operator *(double scale, Cartesian a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    public double Dot(Cartesian other) => X * other.X + Y * other.Y + Z * other.Z;

    public Cartesian Cross(Cartesian other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>This vector turned anticlockwise about z, by the angle with the given sine and cosine.</summary>
    public Cartesian TurnedAboutZ(double sine, double cosine) => new(cosine * X - sine * Y, sine * X + cosine * Y, Z);
}
